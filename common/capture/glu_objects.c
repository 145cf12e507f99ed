// Twins of GLU's quadrics and NURBS renderers; see copies.h.
#include "capture/copies.h"
#include "capture/hook.h"

#include <glib.h>

// Windows' GLU is 1.2, which has no such mode.
enum { NURBS_MODE = 100160, NURBS_TESSELLATOR = 100161 };

typedef struct {
    GLenum draw, normals, orientation, has_texture;
} QuadricStyle;

static const GLenum nurbs_properties[] = {
    GLU_SAMPLING_TOLERANCE, GLU_DISPLAY_MODE, GLU_CULLING, GLU_PARAMETRIC_TOLERANCE,
    GLU_SAMPLING_METHOD,    GLU_U_STEP,       GLU_V_STEP};

// GLU has no way to ask a quadric for its style.
static GHashTable *styles;

static QuadricStyle *style_of(GLUquadric *quadric)
{
    styles = styles ? styles : g_hash_table_new_full(NULL, NULL, NULL, g_free);
    QuadricStyle *style = g_hash_table_lookup(styles, quadric);
    if (!style) {
        style = g_new(QuadricStyle, 1);
        *style = (QuadricStyle){GLU_FILL, GLU_SMOOTH, GLU_OUTSIDE, GL_FALSE};
        g_hash_table_insert(styles, quadric, style);
    }
    return style;
}

void own_gluDeleteQuadric(GLUquadric *quadric)
{
    if (styles) {
        g_hash_table_remove(styles, quadric);
    }
    gluDeleteQuadric(quadric);
}

void own_gluQuadricDrawStyle(GLUquadric *quadric, GLenum draw)
{
    gluQuadricDrawStyle(quadric, style_of(quadric)->draw = draw);
}

void own_gluQuadricNormals(GLUquadric *quadric, GLenum normals)
{
    gluQuadricNormals(quadric, style_of(quadric)->normals = normals);
}

void own_gluQuadricOrientation(GLUquadric *quadric, GLenum orientation)
{
    gluQuadricOrientation(quadric, style_of(quadric)->orientation = orientation);
}

void own_gluQuadricTexture(GLUquadric *quadric, GLboolean has_texture)
{
    style_of(quadric)->has_texture = has_texture;
    gluQuadricTexture(quadric, has_texture);
}

// Twins of both kinds, by the bytes of their properties, which differ in length.
static GHashTable *twins(void)
{
    static GHashTable *table;
    table = table ? table : g_hash_table_new(g_bytes_hash, g_bytes_equal);
    return table;
}

GLUquadric *quadric_twin(GLUquadric *quadric)
{
    const QuadricStyle *style = style_of(quadric);
    g_autoptr(GBytes) key = g_bytes_new(style, sizeof *style);
    GLUquadric *twin = g_hash_table_lookup(twins(), key);
    if (!twin) {
        twin = gluNewQuadric();
        gluQuadricDrawStyle(twin, style->draw);
        gluQuadricNormals(twin, style->normals);
        gluQuadricOrientation(twin, style->orientation);
        gluQuadricTexture(twin, (GLboolean)style->has_texture);
        g_hash_table_insert(twins(), g_bytes_ref(key), twin);
    }
    return twin;
}

GLUnurbs *nurbs_twin(GLUnurbs *nurbs)
{
    GLfloat values[COUNT_OF(nurbs_properties)] = {0};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        gluGetNurbsProperty(nurbs, nurbs_properties[i], &values[i]);
    }
    g_autoptr(GBytes) key = g_bytes_new(values, sizeof values);
    GLUnurbs *twin = g_hash_table_lookup(twins(), key);
    if (!twin) {
        twin = gluNewNurbsRenderer();
        for (size_t i = 0; i < COUNT_OF(values); i++) {
            gluNurbsProperty(twin, nurbs_properties[i], values[i]);
        }
        g_hash_table_insert(twins(), g_bytes_ref(key), twin);
    }
    return twin;
}

bool nurbs_calls_back(GLUnurbs *nurbs)
{
    GLfloat mode = 0;
    if (g_ascii_strtod((const char *)gluGetString(GLU_VERSION), NULL) > 1.25) {
        gluGetNurbsProperty(nurbs, NURBS_MODE, &mode);
    }
    return mode == NURBS_TESSELLATOR;
}
