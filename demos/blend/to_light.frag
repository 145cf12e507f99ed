#version 120
// Turns a texel from sRGB into light. A texture of format GL_SRGB8_ALPHA8 does this itself.
uniform sampler2D picture;
uniform bool premultiply;

void main()
{
    vec4 texel = texture2D(picture, gl_TexCoord[0].st);
    vec3 curve = pow((texel.rgb + 0.055) / 1.055, vec3(2.4));
    vec3 light = mix(texel.rgb / 12.92, curve, step(0.04045, texel.rgb));
    gl_FragColor = gl_Color * vec4(premultiply ? light * texel.a : light, texel.a);
}
