#version 120
// Fog per vertex: f is worked out at the corners, and the rasteriser interpolates it.
const int LINEAR = 0, EXP = 1, EXP2 = 2;
uniform int mode;
uniform bool radial;
uniform float density, start, end;
varying float f;

void main()
{
    vec4 eye = gl_ModelViewMatrix * gl_Vertex;
    float d = radial ? length(eye.xyz)
                     : abs(eye.z);
    float t = density * d;
    f = mode == EXP  ? exp(-t)
      : mode == EXP2 ? exp(-t * t)
      : (end - d) / (end - start);
    f = clamp(f, 0.0, 1.0); // a varying
    gl_FrontColor = gl_Color;
    gl_Position = ftransform();
}
