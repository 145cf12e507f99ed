#version 120
// Fog per vertex: f arrives ready made, and only the mixing is left.
uniform vec3 Cf;
varying float f;

void main()
{
    vec4 Ci = gl_Color;
    vec3 C = f * Ci.rgb + (1.0 - f) * Cf;
    gl_FragColor = vec4(C, Ci.a);
}
