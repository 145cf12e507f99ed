#include "notation/spellings.h"

#include "basics/pattern.h"
#include "basics/plane.h"

#include <string.h>

enum { LONGEST_SPELLING = 120 };

// Where one prefix starts another, the longer comes first. D3DCULL is missing on purpose:
// D3DCULL_CW names the side to remove, and GL_CW the side to keep.
static const char prefixes[] =
    "^(GL|VKBLEND(FACTOR|OP)|VK(CULLMODE|FRONTFACE|POLYGONMODE)|"
    "D3D1[012]BLEND(OP)?|D3D1[012](CULL|FILL)(MODE)?|D3DBLEND(OP)?|D3D(FOG|FILL)|"
    "(MTL|WGPU|GPU|SDL|SG)(BLEND(FACTOR|OPERATION|OP)|CULLMODE|WINDING|FRONTFACE)|CULLFACE)(?=.)";

typedef struct {
    const char *name, *pattern;
} Spelling;

static const Spelling factors[] = {
    {"SRC_COLOR", "(SRC|SOURCE)(COLOR|RGB)?|CS"},
    {"DST_COLOR", "(DST|DEST|DESTINATION)(COLOR|RGB)?|CD"},
    {"SRC_ALPHA", "(SRC|SOURCE)(ALPHA|A)|(A|ALPHA)(S|SRC)"},
    {"DST_ALPHA", "(DST|DEST|DESTINATION)(ALPHA|A)|(A|ALPHA)(D|DST)"},
    {"CONSTANT_COLOR", "(CONSTANT|CONST)(COLOR)?|BLEND(COLOR|FACTOR)"},
    {"CONSTANT_ALPHA", "(CONSTANT|CONST)(ALPHA|A)|BLENDALPHA|ALPHAFACTOR"},
};

static const Spelling others[] = {
    {"ZERO", "ZERO|0"},
    {"ONE", "ONE|1"},
    {"SRC_ALPHA_SATURATE", "(SRC|SOURCE)ALPHASAT(URATED?)?"},
    {"FUNC_ADD", "(FUNC)?ADD"},
    {"FUNC_SUBTRACT", "(FUNC)?SUB(TRACT)?"},
    {"FUNC_REVERSE_SUBTRACT", "(FUNC)?REV(ERSE)?SUB(TRACT)?"},
    {"MIN", "MIN(IMUM)?"},
    {"MAX", "MAX(IMUM)?"},
    {"FRONT", "FRONT"},
    {"BACK", "BACK"},
    {"FRONT_AND_BACK", "FRONT(AND)?BACK"},
    {"CW", "CW|CLOCKWISE"},
    {"CCW", "CCW|(COUNTER|ANTI)CLOCKWISE"},
    {"FILL", "FILL|SOLID"},
    {"LINE", "LINE|WIREFRAME"},
    {"LINEAR", "LINEAR"},
    {"EXP", "EXP(ONENTIAL)?"},
    {"EXP2", "EXP(ONENTIAL)?(2|SQUARED)"},
    {"DONT_CARE", "DONTCARE"},
    {"FASTEST", "FASTEST"},
    {"NICEST", "NICEST"},
    {"LESS", "LESS"},
    {"EQUAL", "EQUAL"},
    {"LEQUAL", "LEQUAL"},
    {"ALWAYS", "ALWAYS"},
};

char *spelling_core(const char *typed)
{
    if (strlen(typed) > LONGEST_SPELLING) {
        return g_strdup("");
    }
    GString *core = g_string_new(typed);
    pattern_replace(core, "(?-i)::e(?=[A-Z])", "::"); // vk::BlendFactor::eOne
    g_string_ascii_up(core);
    static const char *const plainer[][2] = {
        {"−|–|‑", "-"},
        {"α", "A"},
        {"COLOUR", "COLOR"},
        {"[\"'\\s]|[;,]$", ""},
        {"^(SOME)?\\((.*)\\)$", "\\2"}, // any other bracket or comma means it is not one name
        {"^1(\\.0*F?)?-", "1-"},
        {"(SRC|DST|SOURCE|DEST|CONST)\\.(A|ALPHA|RGB)$", "\\1\\2"},
        // Android's PorterDuff.Mode.SRC and BlendMode.SRC are whole operators, not factors.
        {".*MODE\\.(SRC|DST)$", ""},
        {"^(1-)?([A-Z_][\\w.:]*)?[.:](?=[A-Z])", "\\1"},
        {"^1-(GL_)?", "ONEMINUS"},
        {"(?<=.)[-_]", ""},
        {prefixes, ""},
        {"(?<=.)(EXT|OES|ARB|BIT)$", ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(plainer); i++) {
        pattern_replace(core, plainer[i][0], plainer[i][1]);
    }
    return g_string_free(core, FALSE);
}

// three.js ends its names with Factor or Equation.
static const char *look_up(const Spelling *table, size_t count, const char *start, const char *core)
{
    for (size_t i = 0; i < count; i++) {
        g_autofree char *pattern =
            g_strdup_printf("%s(%s)(FACTOR|EQUATION)?", start, table[i].pattern);
        if (pattern_matches(pattern, core)) {
            return table[i].name;
        }
    }
    return NULL;
}

char *spelling_in_gl(const char *typed)
{
    g_autofree char *core = spelling_core(typed);
    const char *inverse = look_up(factors, COUNT_OF(factors), "(ONEMINUS|INV|INVERSE)", core);
    if (inverse) {
        return g_strconcat("ONE_MINUS_", inverse, NULL);
    }
    const char *factor = look_up(factors, COUNT_OF(factors), "", core);
    return g_strdup(factor ? factor : look_up(others, COUNT_OF(others), "", core));
}
