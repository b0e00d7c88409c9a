#version 150 core
#pragma include section.glsl

in vec4 lit;

out vec4 fragment;

void main()
{
    discardOutsideSection();
    fragment = lit;
}
