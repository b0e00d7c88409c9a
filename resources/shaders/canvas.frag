#version 150 core

in vec4 shape; // in pixels. A line: along, across, half its width, its dashes' period. A stamp: its texel, 0, 0
in vec4 colour;

uniform sampler2D stamps;

out vec4 fragment;

void main()
{
    if (shape.z == 0.0) {
        fragment = texelFetch(stamps, ivec2(shape.xy), 0);
        return;
    }
    float cover = clamp(shape.z + 0.5 - abs(shape.y), 0.0, 1.0);
    if (shape.w > 0.0 && fract(shape.x / shape.w) > 0.6)
        cover = 0.0;
    fragment = vec4(colour.rgb, colour.a * cover);
}
