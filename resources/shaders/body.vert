#version 150 core

in vec3 vertexPosition;
in vec4 normalAndSize; // w: log2 of the part's size in millimetres, over 32
in vec4 vertexColour;
in vec3 pieceOffset;

uniform mat4 modelMatrix;
uniform mat4 worldToEye;
uniform mat4 eyeToClip;
uniform float opacity;
uniform float brightness;
uniform vec4 tint; // rgb takes the place of the part's own colour by the share in a

out vec3 place; // in the world, from the stage's origin
out vec4 colour;
out vec4 lit;
out float apparentSize; // in half heights of the view

// The lamp moves with the eye, so no side of a model is ever dark.
const vec3 lamp = normalize(vec3(-0.45, 0.55, 0.70));

// For each vertex, since software GL spends most of a frame on fragments.
vec4 shaded(vec3 normal, vec3 sight)
{
    vec3 facing = dot(normal, sight) < 0.0 ? -normal : normal;
    float sky = 0.5 + 0.5 * dot(facing, worldToEye[2].xyz);
    float light = 0.46 + 0.18 * sky + 0.34 * max(dot(facing, lamp), 0.0) + 0.12 * dot(facing, sight);
    float gloss = 0.10 * pow(max(dot(facing, normalize(lamp + sight)), 0.0), 32.0);
    // A little grey keeps the shape of black and of pure colours readable.
    vec3 paint = mix(colour.rgb, vec3(0.75), 0.16);
    return vec4(paint * light * brightness + gloss, colour.a * opacity);
}

void main()
{
    place = (modelMatrix * vec4(vertexPosition + pieceOffset, 1.0)).xyz;
    vec4 inEye = worldToEye * vec4(place, 1.0);
    gl_Position = eyeToClip * inEye;
    bool orthographic = eyeToClip[3][3] == 1.0;
    vec3 toEye = orthographic ? vec3(0.0, 0.0, 1.0) : -inEye.xyz;
    colour = mix(vertexColour, vec4(tint.rgb, 1.0), tint.a);
    lit = shaded(normalize(mat3(worldToEye) * normalAndSize.xyz), normalize(toEye));
    apparentSize = exp2(32.0 * normalAndSize.w) * eyeToClip[1][1] / max(length(toEye), 1.0);
}
