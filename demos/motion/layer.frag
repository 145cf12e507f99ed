#version 120
// The noise deals the pixels into layers. Only those of one layer are drawn.
uniform sampler2D noise; // 64 x 64, repeating
uniform float layers, layer;

void main()
{
    float byte = 255.0 * texture2D(noise, gl_FragCoord.xy / 64.0).r;
    if (floor((byte + 0.5) / 256.0 * layers) != layer) {
        discard;
    }
    gl_FragColor = gl_Color;
}
