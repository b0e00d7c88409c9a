#version 150 core

in vec2 share;

uniform vec3 ground;
uniform vec3 sky;

out vec4 fragment;

void main()
{
    fragment = vec4(mix(ground, sky, share.y), 1.0);
}
