#include "gl/resource.h"

#include <glib.h>

typedef struct {
    GLuint program;
    GLint location;
    char *name;
} Uniform;

static GSList *resources;
static GSList *uniforms;

static GSList *find_link(ResourceKind kind, GLuint id)
{
    for (GSList *link = resources; link; link = link->next) {
        const Resource *resource = link->data;
        if (resource->kind == kind && resource->id == id) {
            return link;
        }
    }
    return NULL;
}

void resource_register(Resource resource, const char *stem, const char *suffix)
{
    resource_forget(resource.kind, resource.id);
    g_snprintf(resource.name, sizeof resource.name, "%s%s", stem, suffix);
    g_strcanon(resource.name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '_');
    resources = g_slist_prepend(resources, g_memdup2(&resource, sizeof resource));
}

void resource_forget(ResourceKind kind, GLuint id)
{
    GSList *link = find_link(kind, id);
    if (link) {
        g_free(link->data);
        resources = g_slist_delete_link(resources, link);
    }
}

const Resource *resource_find(ResourceKind kind, GLuint id)
{
    const GSList *link = find_link(kind, id);
    return link ? link->data : NULL;
}

void resource_register_uniform(GLuint program, GLint location, const char *name)
{
    Uniform *uniform = g_new(Uniform, 1);
    *uniform = (Uniform){program, location, g_strdup(name)};
    uniforms = g_slist_prepend(uniforms, uniform);
}

const char *resource_uniform_name(GLuint program, GLint location)
{
    for (const GSList *link = uniforms; link; link = link->next) {
        const Uniform *uniform = link->data;
        if (uniform->program == program && uniform->location == location) {
            return uniform->name;
        }
    }
    return NULL;
}
