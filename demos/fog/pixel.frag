#version 120
// Fog per pixel: the distance and f are worked out afresh for every fragment.
const int LINEAR = 0, EXP = 1, EXP2 = 2;
uniform int mode;
uniform bool radial;
uniform float density, start, end;
uniform vec3 Cf;
varying vec3 eye;

void main()
{
    float d = radial ? length(eye)
                     : abs(eye.z);
    float t = density * d;
    float f = mode == EXP  ? exp(-t)
            : mode == EXP2 ? exp(-t * t)
            : (end - d) / (end - start);
    f = clamp(f, 0.0, 1.0);
    vec4 Ci = gl_Color;
    vec3 C = f * Ci.rgb + (1.0 - f) * Cf;
    gl_FragColor = vec4(C, Ci.a);
}
