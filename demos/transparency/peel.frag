#version 120
// Depth peeling needs two depth tests. This shader is the one that throws away the layers already
// peeled; the ordinary test then keeps the nearest fragment of those that are left.
uniform sampler2D picture, last_depth, last_color;
uniform vec2 stage_size;
uniform bool textured, premultiplied;

// More than a 24-bit depth buffer's rounding, or a surface could be peeled twice.
const float margin = 3e-7;

void main()
{
    vec2 here = gl_FragCoord.xy / stage_size;
    bool peeled = gl_FragCoord.z <= texture2D(last_depth, here).r + margin;
    bool hidden = texture2D(last_color, here).a == 1.0;
    vec4 color = textured ? gl_Color * texture2D(picture, gl_TexCoord[0].st) : gl_Color;
    if (peeled || hidden || color.a == 0.0) {
        discard;
    }
    gl_FragColor = premultiplied ? color : vec4(color.rgb * color.a, color.a);
}
