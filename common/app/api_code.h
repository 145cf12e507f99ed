// The present state as other graphics APIs write it.
#pragma once

#include "app/setting.h"
#include "raster/blend.h"
#include "ui/report.h"

typedef enum { API_OPENGL, API_WEBGL, API_VULKAN, API_DIRECT3D, API_WEBGPU, API_COUNT } Api;

extern const Choice api_choices[API_COUNT + 3];

// Start one as `ApiCode code = {""};`.
typedef struct {
    char text[2048];
} ApiCode;

void api_code_line(ApiCode *code, const char *format, ...) PRINTF_LIKE(2);
// Puts it in the code panel, in place of the calls. It does nothing for API_OPENGL.
void api_code_show(Api api, const ApiCode *code, Report *report);

// A comment says where the API cannot do the same.
ApiCode api_code_for_blend(Api api, const BlendState *state, bool in_light);
