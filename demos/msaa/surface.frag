#version 120
// The two surfaces whose detail comes from a shader and not from their edges.
uniform bool is_fence;
uniform float pixels_per_unit; // keeps the detail about a pixel fine on a stage of any size
uniform vec2 to_centre;        // in pixels; zero except while multisampling is emulated

// Rings that get closer together, until there is more than one to a pixel.
float rings(vec2 at)
{
    return 0.5 + 0.5 * cos(4.4 * pixels_per_unit * dot(at, at));
}

// 1 on a slat and 0 in a gap, with a soft step between them, as a filtered texture has.
float lattice(vec2 at)
{
    vec2 across = abs(fract(vec2(at.x + at.y, at.x - at.y) * 1.6) - 0.5);
    return clamp(0.5 + (0.12 - min(across.x, across.y)) * 0.4 * pixels_per_unit, 0.0, 1.0);
}

void main()
{
    // Divided by w, coordinates are linear on the screen, so their slopes move them exactly.
    vec3 linear = vec3(gl_TexCoord[0].st, 1.0) * gl_FragCoord.w;
    linear += dFdx(linear) * to_centre.x + dFdy(linear) * to_centre.y;
    vec2 at = linear.xy / linear.z;
    gl_FragColor = is_fence ? vec4(gl_Color.rgb, lattice(at)) : vec4(vec3(rings(at)), 1.0);
}
