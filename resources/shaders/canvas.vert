#version 150 core

in vec3 vertexPosition;
in vec4 cornerShape;
in vec4 cornerColour;

out vec4 shape;
out vec4 colour;

void main()
{
    shape = cornerShape;
    colour = cornerColour;
    gl_Position = vec4(vertexPosition, 1.0);
}
