#include "raster/fog.h"

#include <math.h>

double fog_distance(Vec3 position, FogMeasure measure)
{
    return measure == FOG_RADIAL ? vec3_length(position) : fabsf(position.z);
}

bool fog_is_wall(const Fog *fog)
{
    return fog->mode == FOG_LINEAR && fog->start == fog->end;
}

double fog_factor_unclamped(const Fog *fog, double distance)
{
    if (fog_is_wall(fog)) {
        return distance < fog->end ? 1 : 0;
    }
    const double thickness = fog->density * distance;
    switch (fog->mode) {
    case FOG_LINEAR: return (fog->end - distance) / ((double)fog->end - fog->start);
    case FOG_EXP: return exp(-thickness);
    case FOG_EXP2: return exp(-thickness * thickness);
    }
    return 1;
}

double fog_factor(const Fog *fog, double distance)
{
    return clamp(fog_factor_unclamped(fog, distance), 0, 1);
}

Rgba fog_mix(Rgba surface, Rgba fog_color, double factor)
{
    Rgba mixed = rgba_mix(fog_color, surface, factor);
    mixed.a = surface.a;
    return mixed;
}
