#version 150 core

in vec3 vertexPosition;
in vec4 normalAndSize; // w: log2 of the part's size in millimetres, over 32
in vec4 vertexColour;
in vec3 pieceOffset;

uniform mat4 modelMatrix;
uniform mat4 worldToEye;
uniform mat4 eyeToClip;
uniform vec4 tint; // rgb takes the place of the part's own colour by the share in a

out vec3 place; // in the world, from the stage's origin
out vec3 toEye;
out vec3 normal;
out vec4 colour;
out float apparentSize; // in half heights of the view

void main()
{
    place = (modelMatrix * vec4(vertexPosition + pieceOffset, 1.0)).xyz;
    vec4 inEye = worldToEye * vec4(place, 1.0);
    gl_Position = eyeToClip * inEye;
    bool orthographic = eyeToClip[3][3] == 1.0;
    toEye = orthographic ? vec3(0.0, 0.0, 1.0) : -inEye.xyz;
    normal = mat3(worldToEye) * normalAndSize.xyz;
    colour = mix(vertexColour, vec4(tint.rgb, 1.0), tint.a);
    apparentSize = exp2(32.0 * normalAndSize.w) * eyeToClip[1][1] / max(length(toEye), 1.0);
}
