#version 150 core

in vec3 vertexPosition;
out vec2 share;

void main()
{
    share = 0.5 * vertexPosition.xy + 0.5;
    gl_Position = vec4(vertexPosition.xy, 0.0, 1.0);
}
