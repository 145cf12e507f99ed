#version 120
// What GL_POLYGON_SMOOTH and GL_LINE_SMOOTH should do: multiply alpha by the part of the pixel's
// square that the shape covers. A line is a rectangle; a triangle repeats its last corner.
uniform vec4 corner_x, corner_y; // in pixels

// The mean of clamp(x, 0, 1) as x runs from low to high.
float mean_inside(float low, float high)
{
    vec2 inside = clamp(vec2(low, high), 0.0, 1.0);
    float middle = 0.5 * (inside.x + inside.y);
    float beyond = max(high, 1.0) - max(low, 1.0);
    return high - low < 1e-4 ? middle : ((inside.y - inside.x) * middle + beyond) / (high - low);
}

// The area of the unit square to the left of an edge; negative if the edge runs down.
float area_left_of(vec2 from, vec2 to)
{
    vec2 y = clamp(vec2(from.y, to.y), 0.0, 1.0);
    if (y[0] == y[1]) {
        return 0.0;
    }
    vec2 x = from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x);
    return (y[1] - y[0]) * mean_inside(min(x[0], x[1]), max(x[0], x[1]));
}

void main()
{
    vec4 x = corner_x - floor(gl_FragCoord.x);
    vec4 y = corner_y - floor(gl_FragCoord.y);
    vec2 a = vec2(x[0], y[0]), b = vec2(x[1], y[1]), c = vec2(x[2], y[2]), d = vec2(x[3], y[3]);
    float coverage =
        abs(area_left_of(a, b) + area_left_of(b, c) + area_left_of(c, d) + area_left_of(d, a));
    if (coverage < 1.0 / 1024.0) {
        discard;
    }
    gl_FragColor = vec4(gl_Color.rgb, gl_Color.a * coverage);
}
