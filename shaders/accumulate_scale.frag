#version 120
// After k of N passes the sum is too dark. Scaling it by N / k gives the mean so far.
uniform sampler2D sum;
uniform float scale;

void main()
{
    gl_FragColor = vec4(scale * texture2D(sum, gl_TexCoord[0].st).rgb, 1.0);
}
