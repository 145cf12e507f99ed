#version 120
// glPolygonStipple by hand, for drivers that ignore it.
uniform sampler2D picture;
uniform sampler2D ranks; // a column of 8 x 8 patterns, one for each variant
uniform bool textured;
uniform float variant, variant_count;
uniform float kept; // how many of the 64 ranks are drawn

void main()
{
    vec4 color = textured ? gl_Color * texture2D(picture, gl_TexCoord[0].st) : gl_Color;
    vec2 place = mod(gl_FragCoord.xy, 8.0) / 8.0;
    float rank = 255.0 * texture2D(ranks, vec2(place.x, (place.y + variant) / variant_count)).a;
    if (rank + 0.5 > kept) {
        discard;
    }
    gl_FragColor = color;
}
