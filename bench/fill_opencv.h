// OpenCV's fills, for a C caller. Pixels are 32 bits each, in rows with no padding.
#pragma once

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

const char *opencv_version(void);
// 4-connected, on a CV_32SC1 image.
void opencv_flood(void *pixels, int width, int height, int x, int y, int32_t color);
// `coordinates` holds x and y in turn.
void opencv_polygon(void *pixels, int width, int height, const int *coordinates, int vertices,
                    int32_t color);

#ifdef __cplusplus
}
#endif
