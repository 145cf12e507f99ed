#include "notation/calls.h"

#include "basics/glib_helpers.h"
#include "basics/pattern.h"
#include "basics/plane.h"
#include "notation/spellings.h"

#include <string.h>

typedef struct Meaning Meaning;

typedef struct {
    const Statement *statement;
    const Meaning *meaning;
    char **arguments;
    guint count;
    GArray *effects;
    Error *error;
} Reading;

struct Meaning {
    const char *pattern; // of the name in lower case, without gl or underscores
    bool (*read)(const Reading *reading);
    guint fewest, most; // arguments
    const char *setting;
};

static void clear_effect(gpointer item)
{
    g_free(((Effect *)item)->value);
}

GArray *effects_new(void)
{
    return owning_array_new(sizeof(Effect), clear_effect);
}

static bool add(const Reading *reading, EffectKind kind, const char *setting, const char *value)
{
    const Effect effect = {kind, setting, g_strdup(value)};
    g_array_append_val(reading->effects, effect);
    return true;
}

static bool set(const Reading *reading, const char *setting, const char *value)
{
    return add(reading, EFFECT_SET, setting, value);
}

static bool is_named(const char *constant, const char *pattern)
{
    g_autofree char *core = spelling_core(constant);
    return pattern_matches(pattern, core);
}

static bool refuse(const Reading *reading, const char *argument)
{
    return error_set(reading->error, "no setting stands for '%s' here", argument);
}

static const char *last(const Reading *reading)
{
    return reading->arguments[reading->count - 1];
}

static bool is_true(const char *value)
{
    return is_named(value, "(VK)?TRUE|YES|ON|1");
}

static bool is_false(const char *value)
{
    return is_named(value, "(VK)?FALSE|NO|OFF|0");
}

// ---- Any topic ----

static bool read_nothing(const Reading *reading)
{
    (void)reading;
    return true;
}

static bool read_value(const Reading *reading)
{
    return set(reading, reading->meaning->setting, last(reading));
}

static bool read_switch(const Reading *reading)
{
    const char *value = last(reading);
    return is_true(value) || is_false(value)
               ? set(reading, reading->meaning->setting, is_true(value) ? "on" : "off")
               : refuse(reading, value);
}

static bool read_only_false(const Reading *reading)
{
    return is_false(last(reading)) || refuse(reading, last(reading));
}

static bool read_only_true(const Reading *reading)
{
    return is_true(last(reading)) || refuse(reading, last(reading));
}

// `setting` is "on" or "off".
static bool read_enable(const Reading *reading)
{
    static const char *const switches[][2] = {{"BLEND", "blending"},
                                              {"FOG", "fog"},
                                              {"CULLFACE", "culling"},
                                              {"DEPTHTEST", "depth-test"}};
    for (size_t i = 0; i < COUNT_OF(switches); i++) {
        if (is_named(last(reading), switches[i][0])) {
            return set(reading, switches[i][1], reading->meaning->setting);
        }
    }
    return g_str_equal(reading->meaning->setting, "off") || refuse(reading, last(reading));
}

// ---- Colours and drawing ----

// As `maker` would take them, if there are several.
static char *color_text(const Reading *reading, const char *maker, guint first)
{
    g_autofree char *list = g_strjoinv(", ", reading->arguments + first);
    const bool is_list = reading->count > first + 1 || pattern_matches("[\\[{(].*", list);
    return is_list ? g_strdup_printf("%s(%s)", maker, list) : g_steal_pointer(&list);
}

static bool read_color(const Reading *reading)
{
    const bool is_bytes = pattern_matches(".*ubv?", reading->statement->name);
    const char *floats = reading->count == 3 ? "glColor3f" : "glColor4f";
    const char *bytes = reading->count == 3 ? "glColor3ub" : "glColor4ub";
    g_autofree char *color = color_text(reading, is_bytes ? bytes : floats, 0);
    return add(reading, EFFECT_COLOR, NULL, color);
}

static bool read_clear_color(const Reading *reading)
{
    g_autofree char *color = color_text(reading, "glClearColor", 0);
    return add(reading, EFFECT_CLEAR_COLOR, NULL, color);
}

static bool read_constant(const Reading *reading)
{
    g_autofree char *color = color_text(reading, "glBlendColor", reading->count == 2);
    return set(reading, "constant", color);
}

// Direct3D's OMSetBlendState(state, constant, mask).
static bool read_blend_state(const Reading *reading)
{
    const char *constant = reading->arguments[1];
    return set(reading, "constant", is_named(constant, "NULL(PTR)?|0") ? "1,1,1,1" : constant);
}

static bool read_begin(const Reading *reading)
{
    return add(reading, EFFECT_BEGIN, NULL, NULL);
}

static bool read_end(const Reading *reading)
{
    return add(reading, EFFECT_END, NULL, NULL);
}

static bool read_clear(const Reading *reading)
{
    return !pattern_matches(".*COLOR.*", last(reading)) || add(reading, EFFECT_CLEAR, NULL, NULL);
}

static bool read_draw(const Reading *reading)
{
    return add(reading, EFFECT_DRAW, NULL, NULL);
}

static bool read_vertex(const Reading *reading)
{
    g_autofree char *list = g_strjoinv(",", reading->arguments);
    return add(reading, EFFECT_VERTEX, NULL, list);
}

// ---- Blending ----

static bool set_factors(const Reading *reading, char **factors, bool separate)
{
    set(reading, "src-factor", factors[0]);
    set(reading, "dst-factor", factors[1]);
    add(reading, separate ? EFFECT_SET : EFFECT_FOLLOW, "src-alpha-factor",
        separate ? factors[2] : NULL);
    return add(reading, separate ? EFFECT_SET : EFFECT_FOLLOW, "dst-alpha-factor",
               separate ? factors[3] : NULL);
}

static bool read_factors(const Reading *reading)
{
    return set_factors(reading, reading->arguments, reading->count == 4);
}

static bool read_equations(const Reading *reading)
{
    set(reading, "equation", reading->arguments[0]);
    return add(reading, reading->count == 2 ? EFFECT_SET : EFFECT_FOLLOW, "alpha-equation",
               reading->arguments[1]);
}

// Unity: Blend Off, Blend One One, or Blend One One, Zero One.
static bool read_blend_command(const Reading *reading)
{
    if (reading->count % 2) {
        return reading->count == 1 && is_false(last(reading)) ? set(reading, "blending", "off")
                                                              : refuse(reading, last(reading));
    }
    return set(reading, "blending", "on") && read_factors(reading);
}

// WebGPU has the same three fields in a `color` block and in an `alpha` block.
static bool read_component(const Reading *reading)
{
    const char *setting = reading->meaning->setting;
    if (g_ascii_strcasecmp(reading->statement->owner, "alpha") == 0) {
        setting = g_str_equal(setting, "src-factor")   ? "src-alpha-factor"
                  : g_str_equal(setting, "dst-factor") ? "dst-alpha-factor"
                                                       : "alpha-equation";
    }
    return set(reading, setting, last(reading));
}

// three.js's other modes have changed from one version to the next.
static bool read_blending_mode(const Reading *reading)
{
    const bool is_off = is_named(last(reading), "NOBLENDING");
    return is_off || is_named(last(reading), "CUSTOMBLENDING")
               ? set(reading, "blending", is_off ? "off" : "on")
               : refuse(reading, last(reading));
}

static bool read_write_mask(const Reading *reading)
{
    return pattern_matches(".*ALL|0x0?f|15|.*R_BIT.*G_BIT.*B_BIT.*A_BIT", last(reading)) ||
           refuse(reading, last(reading));
}

// ---- Fog ----

static bool read_fog(const Reading *reading)
{
    static const char *const parameters[][2] = {
        {"FOGMODE", "mode"}, {"FOGDENSITY", "density"}, {"FOGSTART", "start"}, {"FOGEND", "end"}};
    for (size_t i = 0; i < COUNT_OF(parameters); i++) {
        if (is_named(reading->arguments[0], parameters[i][0])) {
            return set(reading, parameters[i][1], reading->arguments[1]);
        }
    }
    if (!is_named(reading->arguments[0], "FOGCOLOR")) {
        return refuse(reading, reading->arguments[0]);
    }
    // Java's bindings add an offset into the array.
    const char *array = reading->arguments[1];
    if (pattern_matches("\\w+", array)) {
        return error_set(reading->error, "paste the line that gives %s its value too", array);
    }
    g_autofree char *color = g_strdup_printf("vec4(%s)", array);
    return set(reading, "fog-color", color);
}

static bool read_hint(const Reading *reading)
{
    return !is_named(reading->arguments[0], "FOGHINT") || set(reading, "fog-hint", last(reading));
}

// three.js: Fog(color, near = 1, far = 1000) and FogExp2(color, density = 0.00025).
static bool read_fog_object(const Reading *reading)
{
    char **given = reading->arguments;
    set(reading, "fog-color", given[0]);
    if (pattern_matches(".*Exp2", reading->statement->name)) {
        return set(reading, "mode", "EXP2") &&
               set(reading, "density", given[1] ? given[1] : "0.00025");
    }
    return set(reading, "mode", "LINEAR") && set(reading, "start", given[1] ? given[1] : "1") &&
           set(reading, "end", reading->count > 2 ? given[2] : "1000");
}

// Unity's RenderSettings.fog = true, or three.js's scene.fog = new THREE.Fog(...).
static bool read_fog_field(const Reading *reading)
{
    g_autoptr(GArray) inner = statements_new();
    const Statement *made = statements_read(last(reading), inner, reading->error) && inner->len == 1
                                ? &g_array_index(inner, Statement, 0)
                                : NULL;
    return made && made->kind == STATEMENT_CALL && pattern_matches("Fog(Exp2)?", made->name)
               ? statement_effects(made, made->arguments, reading->effects, reading->error)
               : read_switch(reading);
}

// ---- Culling ----

static bool read_cull_mode(const Reading *reading)
{
    const char *mode = last(reading);
    // Direct3D 9 names the winding to remove.
    if (is_named(mode, "D3DCULLC?CW")) {
        set(reading, "front", is_named(mode, "D3DCULLCW") ? "CCW" : "CW");
        mode = "BACK";
    }
    // In Direct3D, Metal and Unity, the front is clockwise unless a program says otherwise.
    if (pattern_matches("D3D1.*|MTL.*|\\..*", mode) ||
        reading->statement->kind == STATEMENT_WORDS) {
        add(reading, EFFECT_DEFAULT, "front", "CW");
    }
    if (is_named(mode, "(D3DCULL)?NONE|OFF")) {
        return set(reading, "culling", "off");
    }
    return set(reading, "culling", "on") && set(reading, "face", mode);
}

static bool read_counter_clockwise(const Reading *reading)
{
    const char *value = last(reading);
    return is_true(value) || is_false(value) ? set(reading, "front", is_true(value) ? "CCW" : "CW")
                                             : refuse(reading, value);
}

// three.js names the side to draw.
static bool read_side(const Reading *reading)
{
    const char *side = last(reading);
    if (is_named(side, "DOUBLESIDE")) {
        return set(reading, "culling", "off");
    }
    return is_named(side, "(FRONT|BACK)SIDE")
               ? set(reading, "culling", "on") &&
                     set(reading, "face", is_named(side, "FRONTSIDE") ? "BACK" : "FRONT")
               : refuse(reading, side);
}

static bool read_polygon_mode(const Reading *reading)
{
    return reading->count == 1 || is_named(reading->arguments[0], "FRONTANDBACK")
               ? set(reading, "style", last(reading))
               : refuse(reading, reading->arguments[0]);
}

static bool read_scale(const Reading *reading)
{
    g_autofree char *list = g_strjoinv(",", reading->arguments);
    return add(reading, EFFECT_SCALE, "mirror", list);
}

static bool read_identity(const Reading *reading)
{
    return add(reading, EFFECT_IDENTITY, NULL, NULL);
}

// Under perspective, only where the eye is decides a triangle's facing.
static bool read_look_at(const Reading *reading)
{
    char **at = reading->arguments;
    g_autofree char *eye = g_strjoin(",", at[0], at[1], at[2], NULL);
    return set(reading, "eye", eye);
}

// ---- The tables ----

static bool read_render_state(const Reading *reading);

enum { ANY = 16 };

// clang-format off
static const Meaning calls[] = {
    {"enable", read_enable, 1, 1, "on"},
    {"disable", read_enable, 1, 1, "off"},
    {"blendfunc", read_factors, 2, 2},
    {"blendfuncseparate", read_factors, 4, 4},
    {"blendequation", read_equations, 1, 1},
    {"blendequationseparate", read_equations, 2, 2},
    {"blendcolor|setblendconstant|vkcmdsetblendconstants|omsetblendfactor", read_constant, 1, 4},
    {"omsetblendstate", read_blend_state, 3, 3},
    {"color3(f|d|ub)?", read_color, 3, 3},
    {"color4(f|d|ub)?", read_color, 4, 4},
    {"color[34](f|d|ub)v", read_color, 1, 1},
    {"clearcolor", read_clear_color, 4, 4},
    {"fog[fi]v?", read_fog, 2, 3},
    {"hint", read_hint, 2, 2},
    {"fog", read_fog_object, 1, 3},
    {"fogexp2", read_fog_object, 1, 2},
    {"cullface", read_value, 1, 1, "face"},
    {"(vkcmd)?setcullmode", read_cull_mode, 1, 2},
    {"frontface|setfrontfacing(winding)?|vkcmdsetfrontface", read_value, 1, 2, "front"},
    {"polygonmode", read_polygon_mode, 2, 2},
    {"scale[fd]?", read_scale, 3, 3},
    {"loadidentity", read_identity, 0, 0},
    {"ulookat", read_look_at, 9, 9},
    {"depthmask", read_switch, 1, 1, "depth-mask"},
    {"depthfunc", read_value, 1, 1, "depth-func"},
    {"setrenderstate", read_render_state, 2, 2},
    {"clear", read_clear, 1, 1},
    {"begin", read_begin, 1, 1},
    {"end", read_end, 0, 0},
    {"vertex2[fdis]?", read_vertex, 2, 2},
    {"vertex3[fdis]?", read_vertex, 3, 3},
    {"vertex[23][fdis]v", read_vertex, 1, 1},
    {"rect[fdis]|draw.*|utsolid.*", read_draw, 0, ANY},
    {"flush|finish|matrixmode|(push|pop)matrix|shademodel|viewport|normal3[fd]v?|"
     "utswapbuffers|zeromemory", read_nothing, 0, ANY},
};

// Of Direct3D, Vulkan, Metal, three.js, WebGPU and Unity, in that order where they differ.
static const Meaning fields[] = {
    {"(alpha)?blendenable|(is)?blendingenabled", read_switch, 1, 1, "blending"},
    {"srcblend|srccolorblendfactor|sourcergbblendfactor|blendsrc", read_value, 1, 1, "src-factor"},
    {"destblend|dstcolorblendfactor|destinationrgbblendfactor|blenddst", read_value, 1, 1,
     "dst-factor"},
    {"blendop|colorblendop|rgbblendoperation|blendequation", read_value, 1, 1, "equation"},
    {"srcblendalpha|(src|source)alphablendfactor|blendsrcalpha", read_value, 1, 1,
     "src-alpha-factor"},
    {"destblendalpha|(dst|destination)alphablendfactor|blenddstalpha", read_value, 1, 1,
     "dst-alpha-factor"},
    {"blendopalpha|alphablendop(eration)?|blendequationalpha", read_value, 1, 1, "alpha-equation"},
    {"srcfactor", read_component, 1, 1, "src-factor"},
    {"dstfactor", read_component, 1, 1, "dst-factor"},
    {"operation", read_component, 1, 1, "equation"},
    {"fragcolor", read_color, 1, 1},
    {"blendconstants", read_constant, 1, 1},
    {"blending", read_blending_mode, 1, 1},
    {"(rendertarget|color)?writemask", read_write_mask, 1, 1},
    {"fog(enable)?", read_fog_field, 1, 1, "fog"},
    {"fog(table|vertex)?mode", read_value, 1, 1, "mode"},
    {"fogdensity", read_value, 1, 1, "density"},
    {"fogstart(distance)?", read_value, 1, 1, "start"},
    {"fogend(distance)?", read_value, 1, 1, "end"},
    {"fogcolor", read_value, 1, 1, "fog-color"},
    {"(set)?cullmode", read_cull_mode, 1, 1},
    {"frontcounterclockwise", read_counter_clockwise, 1, 1},
    {"frontface|setfrontfacingwinding", read_value, 1, 1, "front"},
    {"side", read_side, 1, 1},
    {"fillmode|polygonmode", read_polygon_mode, 1, 1},
    {"separatealphablendenable|transparent", read_only_true, 1, 1},
    {"(alphatocoverage|logicop|rasterizerdiscard)enable|premultipliedalpha", read_only_false, 1, 1},
    {"stype|topology|linewidth|(independentblend|depthclip|depthclamp|depthbias)enable",
     read_nothing, 1, 1},
};

static const Meaning commands[] = {
    {"blend", read_blend_command, 1, 4},
    {"blendop", read_equations, 1, 2},
    {"cull", read_cull_mode, 1, 1},
    {"zwrite", read_switch, 1, 1, "depth-mask"},
    {"d3d1.*desc1?|vkpipeline.*", read_nothing, 1, 1}, // a declaration
};
// clang-format on

static const Meaning *meaning_of(StatementKind kind, const char *name)
{
    const Meaning *table = kind == STATEMENT_CALL    ? calls
                           : kind == STATEMENT_WORDS ? commands
                                                     : fields;
    const size_t count = kind == STATEMENT_CALL    ? COUNT_OF(calls)
                         : kind == STATEMENT_WORDS ? COUNT_OF(commands)
                                                   : COUNT_OF(fields);
    g_autoptr(GString) plain = g_string_new(name);
    g_string_replace(plain, "_", "", 0);
    for (size_t i = 0; i < count; i++) {
        g_autofree char *pattern =
            g_strconcat("(gl|D3DRS)?(", table[i].pattern, ")(EXT|OES|ARB)?", NULL);
        if (pattern_matches(pattern, plain->str)) {
            return &table[i];
        }
    }
    return NULL;
}

// Direct3D 9 sets each field with a call.
static bool read_render_state(const Reading *reading)
{
    Reading field = *reading;
    field.meaning = meaning_of(STATEMENT_ASSIGNMENT, reading->arguments[0]);
    field.arguments++;
    field.count = 1;
    return field.meaning ? field.meaning->read(&field) : refuse(reading, reading->arguments[0]);
}

bool statement_is_known(const Statement *statement)
{
    return meaning_of(statement->kind, statement->name) != NULL;
}

bool statement_effects(const Statement *statement, char **arguments, GArray *effects, Error *error)
{
    const Meaning *meaning = meaning_of(statement->kind, statement->name);
    const Reading reading = {statement, meaning, arguments, g_strv_length(arguments),
                             effects,   error};
    if (reading.count < meaning->fewest || reading.count > meaning->most) {
        const guint wanted = reading.count < meaning->fewest ? meaning->fewest : meaning->most;
        return error_set(error, "it takes %s%u value%s, not %u",
                         meaning->fewest == meaning->most ? ""
                         : wanted == meaning->most        ? "at most "
                                                          : "at least ",
                         wanted, wanted == 1 ? "" : "s", reading.count);
    }
    return meaning->read(&reading);
}
