#version 150 core
#pragma include section.glsl

in vec4 colour;
in float apparentSize;

uniform float opacity;
uniform float brightness;
uniform float edgeLift;

out vec4 fragment;

void main()
{
    discardOutsideSection();
    // The edges of a part that is a few pixels wide would blot it out.
    float fade = mix(0.2, 1.0, smoothstep(0.004, 0.05, apparentSize));
    fragment = vec4(colour.rgb * brightness + edgeLift * (1.0 - colour.a), opacity * fade * mix(0.55, 1.0, colour.a));
}
