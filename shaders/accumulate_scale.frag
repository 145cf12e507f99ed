#version 120
// Multiplies a picture by a number: a pass by 1/N on its way into the sum, or the sum of only k
// passes by N/k on its way out.
uniform sampler2D picture;
uniform vec2 pixel; // its size, in texture coordinates
uniform float weight;

void main()
{
    gl_FragColor = vec4(weight * texture2D(picture, gl_FragCoord.xy * pixel).rgb, 1.0);
}
