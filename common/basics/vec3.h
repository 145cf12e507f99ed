// Vectors in space. Inline, since meshes are built and searched between a key press and its frame.
#pragma once

#include <math.h>

typedef struct {
    float x, y, z;
} Vec3;

static inline Vec3 vec3_add(Vec3 left, Vec3 right)
{
    return (Vec3){left.x + right.x, left.y + right.y, left.z + right.z};
}

static inline Vec3 vec3_subtract(Vec3 left, Vec3 right)
{
    return (Vec3){left.x - right.x, left.y - right.y, left.z - right.z};
}

static inline Vec3 vec3_scale(Vec3 vector, float factor)
{
    return (Vec3){vector.x * factor, vector.y * factor, vector.z * factor};
}

static inline Vec3 vec3_cross(Vec3 left, Vec3 right)
{
    return (Vec3){left.y * right.z - left.z * right.y, left.z * right.x - left.x * right.z,
                  left.x * right.y - left.y * right.x};
}

static inline float vec3_dot(Vec3 left, Vec3 right)
{
    return left.x * right.x + left.y * right.y + left.z * right.z;
}

static inline float vec3_length(Vec3 vector)
{
    return sqrtf(vec3_dot(vector, vector));
}

static inline Vec3 vec3_normalize(Vec3 vector)
{
    const float length = vec3_length(vector);
    return length > 0 ? vec3_scale(vector, 1 / length) : vector;
}
