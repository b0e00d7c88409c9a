#version 150 core

in float height;

uniform vec3 ground;
uniform vec3 sky;

out vec4 fragment;

void main()
{
    fragment = vec4(mix(ground, sky, height), 1.0);
}
