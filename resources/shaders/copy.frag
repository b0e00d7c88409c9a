#version 150 core

in vec2 share;

uniform sampler2D picture;

out vec4 fragment;

void main()
{
    fragment = vec4(texture(picture, share).rgb, 1.0);
}
