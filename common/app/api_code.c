#include "app/api_code.h"

#include "app/blend_choices.h"
#include "basics/glib_helpers.h"
#include "io/number.h"

#include <string.h>

const Choice api_choices[API_COUNT + 3] = {
    {"opengl", API_OPENGL},
    {"webgl", API_WEBGL},
    {"vulkan", API_VULKAN},
    {"direct3d", API_DIRECT3D},
    {"webgpu", API_WEBGPU},
    {"d3d", API_DIRECT3D, .unlisted = true},
    {"d3d11", API_DIRECT3D, .unlisted = true},
    {"directx", API_DIRECT3D, .unlisted = true},
};

void api_code_line(ApiCode *code, const char *format, ...)
{
    FORMATTED(line);
    g_strlcat(code->text, line, sizeof code->text);
    g_strlcat(code->text, "\n", sizeof code->text);
}

void api_code_show(Api api, const ApiCode *code, Report *report)
{
    static const char *const titles[API_COUNT] = {[API_WEBGL] = "THE SAME IN WEBGL 2",
                                                  [API_VULKAN] = "THE SAME IN VULKAN",
                                                  [API_DIRECT3D] = "THE SAME IN DIRECT3D 11",
                                                  [API_WEBGPU] = "THE SAME IN WEBGPU"};
    if (api != API_OPENGL) {
        report_source(report, (SourceView){titles[api], .text = code->text});
    }
}

// ---- Blending ----

// In the order of blend_factors. Neither API has a factor for the constant's alpha alone.
static const struct {
    const char *direct3d, *webgpu;
} factor_names[BLEND_FACTOR_COUNT] = {
    {"ZERO", "zero"},
    {"ONE", "one"},
    {"SRC_COLOR", "src"},
    {"INV_SRC_COLOR", "one-minus-src"},
    {"DEST_COLOR", "dst"},
    {"INV_DEST_COLOR", "one-minus-dst"},
    {"SRC_ALPHA", "src-alpha"},
    {"INV_SRC_ALPHA", "one-minus-src-alpha"},
    {"DEST_ALPHA", "dst-alpha"},
    {"INV_DEST_ALPHA", "one-minus-dst-alpha"},
    {"BLEND_FACTOR", "constant"},
    {"INV_BLEND_FACTOR", "one-minus-constant"},
    {"BLEND_FACTOR", "constant"},
    {"INV_BLEND_FACTOR", "one-minus-constant"},
    {"SRC_ALPHA_SAT", "src-alpha-saturated"},
};

typedef struct {
    const char *vulkan, *direct3d, *webgpu;
} EquationNames;

static EquationNames equation_names(BlendEquation equation)
{
    switch (equation) {
    case EQUATION_SUBTRACT: return (EquationNames){"SUBTRACT", "SUBTRACT", "subtract"};
    case EQUATION_REVERSE_SUBTRACT:
        return (EquationNames){"REVERSE_SUBTRACT", "REV_SUBTRACT", "reverse-subtract"};
    case EQUATION_MIN: return (EquationNames){"MIN", "MIN", "min"};
    case EQUATION_MAX: return (EquationNames){"MAX", "MAX", "max"};
    case EQUATION_ADD: break;
    }
    return (EquationNames){"ADD", "ADD", "add"};
}

// `factor` or one minus it.
static bool uses(BlendRule rule, BlendFactor factor)
{
    return rule.src == factor || rule.src == factor + 1 || rule.dst == factor ||
           rule.dst == factor + 1;
}

static bool mixes_constants(BlendRule rule)
{
    return uses(rule, FACTOR_CONSTANT_COLOR) && uses(rule, FACTOR_CONSTANT_ALPHA);
}

static bool needs_constant(const BlendState *state)
{
    return blend_uses_constant(state->rgb) || blend_uses_constant(state->alpha);
}

static Phrase constant_text(Rgba color)
{
    return phrase("%s, %s, %s, %s", number_text(color.r, 4).text, number_text(color.g, 4).text,
                  number_text(color.b, 4).text, number_text(color.a, 4).text);
}

// For an API with no CONSTANT_ALPHA.
static Phrase spread_constant(const BlendState *state, ApiCode *code)
{
    if (mixes_constants(state->rgb) && blend_uses_factors(state->rgb.equation)) {
        api_code_line(code, "// Not the same: this API cannot use the constant's colour for one "
                            "factor and its alpha for the other.");
    } else if (uses(state->rgb, FACTOR_CONSTANT_ALPHA)) {
        api_code_line(code, "// There is no CONSTANT_ALPHA, so every channel is given the alpha.");
        return constant_text(rgba_splat(state->constant.a));
    }
    return constant_text(state->constant);
}

static void write_webgl(const BlendState *state, ApiCode *code)
{
    const BlendRule rgb = state->rgb;
    const BlendRule alpha = state->alpha;
    api_code_line(code, "gl.%s(gl.BLEND);", state->enabled ? "enable" : "disable");
    if (rgb.equation == alpha.equation) {
        api_code_line(code, "gl.blendEquation(gl.%s);", blend_equation_name(rgb.equation));
    } else {
        api_code_line(code, "gl.blendEquationSeparate(gl.%s, gl.%s);",
                      blend_equation_name(rgb.equation), blend_equation_name(alpha.equation));
    }
    if (mixes_constants(rgb)) {
        api_code_line(code, "// WebGL refuses the constant's colour together with its alpha.");
    }
    if (rgb.src == alpha.src && rgb.dst == alpha.dst) {
        api_code_line(code, "gl.blendFunc(gl.%s, gl.%s);", blend_factor_name(rgb.src),
                      blend_factor_name(rgb.dst));
    } else {
        api_code_line(code, "gl.blendFuncSeparate(gl.%s, gl.%s, gl.%s, gl.%s);",
                      blend_factor_name(rgb.src), blend_factor_name(rgb.dst),
                      blend_factor_name(alpha.src), blend_factor_name(alpha.dst));
    }
    if (needs_constant(state)) {
        api_code_line(code, "gl.blendColor(%s);", constant_text(state->constant).text);
    }
}

static void write_vulkan(const BlendState *state, ApiCode *code)
{
    api_code_line(code, "// VkPipelineColorBlendAttachmentState");
    api_code_line(code, ".blendEnable = VK_%s,", state->enabled ? "TRUE" : "FALSE");
    for (int is_alpha = 0; is_alpha < 2; is_alpha++) {
        const BlendRule rule = is_alpha ? state->alpha : state->rgb;
        const char *part = is_alpha ? "Alpha" : "Color";
        api_code_line(code, ".src%sBlendFactor = VK_BLEND_FACTOR_%s,", part,
                      blend_factor_name(rule.src));
        api_code_line(code, ".dst%sBlendFactor = VK_BLEND_FACTOR_%s,", part,
                      blend_factor_name(rule.dst));
        api_code_line(code, ".%sBlendOp = VK_BLEND_OP_%s,", is_alpha ? "alpha" : "color",
                      equation_names(rule.equation).vulkan);
    }
    api_code_line(code, ".colorWriteMask = 0xF, // R, G, B and A");
    if (needs_constant(state)) {
        api_code_line(code, "// VkPipelineColorBlendStateCreateInfo");
        api_code_line(code, ".blendConstants = {%s},", constant_text(state->constant).text);
    }
}

// Direct3D refuses a factor that ends in _COLOR for alpha. Its _ALPHA twin is the same there.
static const char *direct3d_factor(BlendFactor factor, bool is_alpha)
{
    if (is_alpha) {
        switch (factor) {
        case FACTOR_SRC_COLOR: factor = FACTOR_SRC_ALPHA; break;
        case FACTOR_ONE_MINUS_SRC_COLOR: factor = FACTOR_ONE_MINUS_SRC_ALPHA; break;
        case FACTOR_DST_COLOR: factor = FACTOR_DST_ALPHA; break;
        case FACTOR_ONE_MINUS_DST_COLOR: factor = FACTOR_ONE_MINUS_DST_ALPHA; break;
        default: break;
        }
    }
    return factor_names[blend_factor_place(factor)].direct3d;
}

static void write_direct3d(const BlendState *state, ApiCode *code)
{
    api_code_line(code, "// D3D11_RENDER_TARGET_BLEND_DESC");
    api_code_line(code, "rt.BlendEnable = %s;", state->enabled ? "TRUE" : "FALSE");
    for (int is_alpha = 0; is_alpha < 2; is_alpha++) {
        const BlendRule rule = is_alpha ? state->alpha : state->rgb;
        const char *part = is_alpha ? "Alpha" : "";
        api_code_line(code, "rt.SrcBlend%s = D3D11_BLEND_%s;", part,
                      direct3d_factor(rule.src, is_alpha));
        api_code_line(code, "rt.DestBlend%s = D3D11_BLEND_%s;", part,
                      direct3d_factor(rule.dst, is_alpha));
        api_code_line(code, "rt.BlendOp%s = D3D11_BLEND_OP_%s;", part,
                      equation_names(rule.equation).direct3d);
    }
    api_code_line(code, "rt.RenderTargetWriteMask = D3D11_COLOR_WRITE_ENABLE_ALL;");
    if (needs_constant(state)) {
        const Phrase constant = spread_constant(state, code);
        api_code_line(code, "float constant[4] = {%s};", constant.text);
        api_code_line(code, "context->OMSetBlendState(state, constant, 0xffffffff);");
    }
}

static void write_webgpu(const BlendState *state, ApiCode *code)
{
    if (!state->enabled) {
        api_code_line(code, "// Blending is off when the colour target has no blend field.");
        return;
    }
    api_code_line(code, "// GPUColorTargetState");
    api_code_line(code, "blend: {");
    for (int is_alpha = 0; is_alpha < 2; is_alpha++) {
        BlendRule rule = is_alpha ? state->alpha : state->rgb;
        api_code_line(code, "    %s: {", is_alpha ? "alpha" : "color");
        if (!blend_uses_factors(rule.equation)) {
            api_code_line(code, "        // min and max need \"one\".");
            rule.src = rule.dst = FACTOR_ONE;
        }
        api_code_line(code, "        srcFactor: \"%s\",",
                      factor_names[blend_factor_place(rule.src)].webgpu);
        api_code_line(code, "        dstFactor: \"%s\",",
                      factor_names[blend_factor_place(rule.dst)].webgpu);
        api_code_line(code, "        operation: \"%s\" },", equation_names(rule.equation).webgpu);
    }
    api_code_line(code, "},");
    if (needs_constant(state)) {
        const Phrase constant = spread_constant(state, code);
        api_code_line(code, "pass.setBlendConstant([%s]);", constant.text);
    }
}

ApiCode api_code_for_blend(Api api, const BlendState *state, bool in_light)
{
    static const char *const srgb_formats[API_COUNT] = {[API_WEBGL] = "gl.SRGB8_ALPHA8",
                                                        [API_VULKAN] = "VK_FORMAT_R8G8B8A8_SRGB",
                                                        [API_DIRECT3D] =
                                                            "DXGI_FORMAT_R8G8B8A8_UNORM_SRGB",
                                                        [API_WEBGPU] = "\"rgba8unorm-srgb\""};
    ApiCode code = {""};
    switch (api) {
    case API_WEBGL: write_webgl(state, &code); break;
    case API_VULKAN: write_vulkan(state, &code); break;
    case API_DIRECT3D: write_direct3d(state, &code); break;
    case API_WEBGPU: write_webgpu(state, &code); break;
    case API_OPENGL:
    case API_COUNT: return code;
    }
    if (in_light) {
        api_code_line(&code, "// To blend in linear light, draw into %s.", srgb_formats[api]);
    }
    return code;
}
