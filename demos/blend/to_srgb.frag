#version 120
// Turns light into the sRGB values that a screen expects. Alpha stays as it is.
uniform sampler2D picture;

void main()
{
    vec4 light = texture2D(picture, gl_TexCoord[0].st);
    vec3 curve = 1.055 * pow(light.rgb, vec3(1.0 / 2.4)) - 0.055;
    gl_FragColor = vec4(mix(12.92 * light.rgb, curve, step(0.0031308, light.rgb)), light.a);
}
