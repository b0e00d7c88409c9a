#version 150 core
#pragma include section.glsl

in vec3 toEye;
in vec3 normal;
in vec4 colour;

uniform mat4 worldToEye;
uniform float opacity;
uniform float brightness;

out vec4 fragment;

// The lamp moves with the eye, so no side of a model is ever dark.
const vec3 lamp = normalize(vec3(-0.45, 0.55, 0.70));

void main()
{
    discardOutsideSection();
    vec3 sight = normalize(toEye);
    vec3 facing = normalize(normal);
    if (dot(facing, sight) < 0.0)
        facing = -facing;

    float sky = 0.5 + 0.5 * dot(facing, worldToEye[2].xyz);
    float light = 0.46 + 0.18 * sky + 0.34 * max(dot(facing, lamp), 0.0) + 0.12 * dot(facing, sight);
    float gloss = 0.10 * pow(max(dot(facing, normalize(lamp + sight)), 0.0), 32.0);
    // A little grey keeps the shape of black and of pure colours readable.
    vec3 paint = mix(colour.rgb, vec3(0.75), 0.16);
    fragment = vec4(paint * light * brightness + gloss, colour.a * opacity);
}
