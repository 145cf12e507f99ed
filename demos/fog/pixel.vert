#version 120
// Fog per pixel: the vertex shader only hands on where the vertex is, as seen from the eye.
varying vec3 eye;

void main()
{
    eye = vec3(gl_ModelViewMatrix * gl_Vertex);
    gl_FrontColor = gl_Color;
    gl_Position = ftransform();
}
