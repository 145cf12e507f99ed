#include "cull/api.h"

// The name for no side, the front, the back, or both.
static const char *pick(const CullRules *rules, const char *const names[4])
{
    return names[!rules->enabled             ? 0
                 : rules->face == CULL_FRONT ? 1
                 : rules->face == CULL_BACK  ? 2
                                             : 3];
}

static void write_webgl(const CullRules *rules, ApiCode *code)
{
    const CullRules enabled = {true, rules->face};
    api_code_line(code, "gl.%s(gl.CULL_FACE);", rules->enabled ? "enable" : "disable");
    api_code_line(code, "gl.cullFace(gl.%s);",
                  pick(&enabled, (const char *const[]){"", "FRONT", "BACK", "FRONT_AND_BACK"}));
    api_code_line(code, "gl.frontFace(gl.%s);", rules->front == WINDING_CCW ? "CCW" : "CW");
}

static void write_vulkan(const CullRules *rules, ApiCode *code)
{
    api_code_line(code, "// VkPipelineRasterizationStateCreateInfo");
    api_code_line(
        code, ".cullMode = VK_CULL_MODE_%s,",
        pick(rules, (const char *const[]){"NONE", "FRONT_BIT", "BACK_BIT", "FRONT_AND_BACK"}));
    api_code_line(code, ".frontFace = VK_FRONT_FACE_%sCLOCKWISE,",
                  rules->front == WINDING_CCW ? "COUNTER_" : "");
    api_code_line(code, "// Vulkan's y runs down. Flip y in the projection or the viewport, or the "
                        "picture is upside down and every winding reverses.");
}

static bool culls_both(const CullRules *rules, ApiCode *code)
{
    const bool both = rules->enabled && rules->face == CULL_FRONT_AND_BACK;
    if (both) {
        api_code_line(code, "// This API cannot cull both sides. Leave the draw call out instead.");
    }
    return both;
}

static void write_direct3d(const CullRules *rules, ApiCode *code)
{
    api_code_line(code, "// D3D11_RASTERIZER_DESC");
    if (!culls_both(rules, code)) {
        api_code_line(code, "rs.CullMode = D3D11_CULL_%s;",
                      pick(rules, (const char *const[]){"NONE", "FRONT", "BACK", ""}));
    }
    api_code_line(code, "rs.FrontCounterClockwise = %s;",
                  rules->front == WINDING_CCW ? "TRUE" : "FALSE");
    api_code_line(code, "// Its default is FALSE, the opposite of OpenGL's.");
}

static void write_webgpu(const CullRules *rules, ApiCode *code)
{
    api_code_line(code, "// GPURenderPipelineDescriptor");
    api_code_line(code, "primitive: {");
    if (!culls_both(rules, code)) {
        api_code_line(code, "    cullMode: \"%s\",",
                      pick(rules, (const char *const[]){"none", "front", "back", ""}));
    }
    api_code_line(code, "    frontFace: \"%s\",", rules->front == WINDING_CCW ? "ccw" : "cw");
    api_code_line(code, "},");
}

ApiCode cull_api_code(Api api, const CullRules *rules)
{
    ApiCode code = {""};
    switch (api) {
    case API_WEBGL: write_webgl(rules, &code); break;
    case API_VULKAN: write_vulkan(rules, &code); break;
    case API_DIRECT3D: write_direct3d(rules, &code); break;
    case API_WEBGPU: write_webgpu(rules, &code); break;
    case API_OPENGL:
    case API_COUNT: break;
    }
    return code;
}
