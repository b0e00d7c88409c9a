#version 150 core
#pragma include section.glsl

in vec4 colour;

out vec4 fragment;

void main()
{
    discardOutsideSection();
    fragment = vec4(colour.rgb * 0.85, colour.a);
}
