#version 120
// What GL_POINT_SMOOTH should do: multiply alpha by the part of the pixel's square that lies
// inside a disc as wide as the point size.
uniform vec2 centre; // in pixels
uniform float radius;

// The other side of a right-angled triangle whose longest side is the radius.
float across(float side)
{
    return sqrt(max((radius - side) * (radius + side), 0.0));
}

// The area under the circle from 0 to x: a triangle and a sector.
float area_under_arc(float x)
{
    return 0.5 * (x * across(x) + radius * radius * atan(x, max(across(x), 1e-9)));
}

// The signed area of the disc inside the box from its centre to this corner.
float area_to(float corner_x, float corner_y)
{
    vec2 box = min(abs(vec2(corner_x, corner_y)), radius);
    float flat_top = min(box.x, across(box.y));
    float area = flat_top * box.y + area_under_arc(box.x) - area_under_arc(flat_top);
    return sign(corner_x * corner_y) * area;
}

void main()
{
    vec2 low = floor(gl_FragCoord.xy) - centre;
    vec2 high = low + 1.0;
    float coverage = area_to(high.x, high.y) - area_to(low.x, high.y) - area_to(high.x, low.y) +
                     area_to(low.x, low.y);
    bool misses = length(clamp(vec2(0.0), low, high)) >= radius;
    if (misses || coverage < 1.0 / 1024.0) {
        discard;
    }
    gl_FragColor = vec4(gl_Color.rgb, gl_Color.a * coverage);
}
