#version 120
// The resolve, done by hand: each pixel is the mean of a grid of texels.
uniform sampler2D samples;
uniform vec2 grid;   // how many across and up
uniform vec2 stride; // from one to the next, in texture coordinates

void main()
{
    vec4 sum = vec4(0.0);
    for (float y = 0.0; y < grid.y; y++) {
        for (float x = 0.0; x < grid.x; x++) {
            sum += texture2D(samples, gl_TexCoord[0].st + vec2(x, y) * stride);
        }
    }
    gl_FragColor = sum / (grid.x * grid.y);
}
