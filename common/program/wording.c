#include "program/wording.h"

#include "gl/enum_names.h"

#include <signal.h>

// In the texts, {call} is the call at the hint's own line, {other} is its other line, and {name} is
// its GL constant. `alone` is for a hint that has no other line.
static const struct {
    const char *text;
    TourStep tour;
    const char *alone;
} wordings[HINT_KIND_COUNT] = {
    [HINT_BLEND_FUNC_UNUSED] = {"{call} chooses how to blend, but blending is never switched on. "
                                "Call glEnable(GL_BLEND) before you draw.",
                                {"blend", 1}},
    [HINT_ALPHA_UNUSED] = {"The alpha here is below 1, but blending is never switched on. Call "
                           "glEnable(GL_BLEND) and glBlendFunc(GL_SRC_ALPHA, "
                           "GL_ONE_MINUS_SRC_ALPHA) before you draw.",
                           {"blend", 1}},
    [HINT_LIGHTING_IGNORES_ALPHA] = {"Lighting is on ({other}), so the alpha of {call} is ignored. "
                                     "Call glEnable(GL_COLOR_MATERIAL), or put the alpha in the "
                                     "material's GL_DIFFUSE colour.",
                                     {"transparency", 9}},
    [HINT_HIDDEN_BY_SEE_THROUGH] =
        {"This fails the depth test behind a see-through surface "
         "({other}), so it cannot show through. Draw opaque things "
         "first, and then see-through ones from far to near, with "
         "glDepthMask(GL_FALSE).",
         {"transparency", 1},
         "One face of this draw fails the depth test behind another that is see-through, so it "
         "cannot show through. Call glDepthMask(GL_FALSE) while you draw it, or cull its back "
         "faces."},
    [HINT_NO_DEPTH_BUFFER] = {"The depth test is on, but the window has no depth buffer. Add "
                              "GLUT_DEPTH to glutInitDisplayMode ({other}).",
                              {"cull", 5}},
    [HINT_DEPTH_NOT_CLEARED] = {"The depth test is on, but this frame never clears the depth "
                                "buffer. Add GL_DEPTH_BUFFER_BIT to glClear ({other}).",
                                {"cull", 5},
                                "The depth test is on, but the depth buffer is never cleared. "
                                "Start each frame with glClear(GL_COLOR_BUFFER_BIT | "
                                "GL_DEPTH_BUFFER_BIT)."},
    [HINT_DEPTH_CLEAR_MASKED] = {"glClear cannot clear the depth buffer, because "
                                 "glDepthMask(GL_FALSE) is still in force ({other}). Call "
                                 "glDepthMask(GL_TRUE) first.",
                                 {"transparency", 2}},
    [HINT_NO_ALPHA_BUFFER] = {"This blend reads the destination's alpha, but the window stores "
                              "none, so it is always 1. Add GLUT_ALPHA to glutInitDisplayMode "
                              "({other}).",
                              {"blend", 6}},
    [HINT_NO_STENCIL_BUFFER] =
        {"The stencil test is on, but the window has no stencil buffer, so every fragment passes. "
         "Add GLUT_STENCIL to glutInitDisplayMode ({other}).",
         {"shadows", 8}},
    [HINT_NO_ACCUM_BUFFER] = {"glAccum does nothing, because the window has no accumulation "
                              "buffer. Add GLUT_ACCUM to glutInitDisplayMode ({other}).",
                              {"accum", 2}},
    [HINT_NO_SAMPLES] = {"GL_MULTISAMPLE does nothing, because the window has one sample in each "
                         "pixel. Add GLUT_MULTISAMPLE to glutInitDisplayMode ({other}).",
                         {"msaa", 10}},
    [HINT_SMOOTH_WITHOUT_BLEND] = {"{name} only sets alpha, and blending is off, so the edges stay "
                                   "jagged. Call glEnable(GL_BLEND) and glBlendFunc(GL_SRC_ALPHA, "
                                   "GL_ONE_MINUS_SRC_ALPHA).",
                                   {"smooth", 4}},
    [HINT_CULLED] = {"A face that would show at this pixel is culled as a back face ({other}): its "
                     "corners do not run in the order {name}. List them the other way round, or "
                     "change glFrontFace.",
                     {"cull", 2}},
    [HINT_CULLED_FRONT] = {"A face that would show at this pixel is culled, because of "
                           "glCullFace({name}) ({other}). Use GL_BACK to keep the faces that look "
                           "at you.",
                           {"cull", 1}},
    [HINT_CULLED_BY_MIRROR] = {"A face that would show at this pixel is culled, because a mirror "
                               "({other}) reverses the order of its corners. Call "
                               "glFrontFace(GL_CW) while you draw mirrored things.",
                               {"cull", 8},
                               "A face that would show at this pixel is culled, because the "
                               "matrices mirror it, which reverses the order of its corners. Call "
                               "glFrontFace(GL_CW) while you draw mirrored things."},
    [HINT_FOG_UNUSED] = {"{call} sets up fog, but fog is never switched on. Call glEnable(GL_FOG) "
                         "before you draw.",
                         {"fog", 1}},
    [HINT_FOG_UNLIKE_BACKGROUND] = {"The fog's colour is not the background's ({other}), so far "
                                    "things stand out where they should fade. Give GL_FOG_COLOR "
                                    "and glClearColor the same colour.",
                                    {"fog", 5},
                                    "The fog's colour is not the background's, which is black, so "
                                    "far things stand out where they should fade. Give "
                                    "glClearColor the fog's colour."},
    [HINT_GL_ERROR] = {"{call} raised {name}, so it did nothing. {cure}"},
    [HINT_INSIDE_BEGIN] = {"{call} may not stand between glBegin ({other}) and glEnd, so it raises "
                           "GL_INVALID_OPERATION and does nothing. Move it before the glBegin."},
    [HINT_NO_END] = {"This glBegin has no glEnd, so the calls after it raise GL_INVALID_OPERATION. "
                     "Call glEnd after its last vertex."},
    [HINT_BEFORE_WINDOW] = {"{call} does nothing, because there is no window yet. Move it after "
                            "glutCreateWindow."},
    [HINT_NO_SWAP] = {"The window has two buffers, and they are never swapped, so nothing that is "
                      "drawn shows. End your display function with glutSwapBuffers()."},
    [NOTE_UNFOLLOWED_CALL] = {"Rasterlab does not follow {call}, so its effect is missing from the "
                              "history, and may be missing from the picture."},
    [NOTE_NO_SAMPLES_HERE] = {"This desktop has no multisampling, so the window has one sample in "
                              "each pixel."},
    [NOTE_LINEAR_ACCUM] = {"This driver's glAccum averages in linear light, so the result is "
                           "lighter than the total."},
};

Phrase file_label(const char *path)
{
    enum { LONGEST = 60 };
    g_autofree char *name = g_filename_display_basename(path);
    for (char *at = name; *at; at++) {
        *at = g_ascii_iscntrl(*at) ? '?' : *at;
    }
    const glong extra = g_utf8_strlen(name, -1) - LONGEST;
    return extra > 0 ? phrase("…%s", g_utf8_offset_to_pointer(name, extra)) : phrase("%s", name);
}

Phrase site_label(const Build *build, Site site)
{
    const SourcePlace *place = build_place(build, site);
    return place ? phrase("%s:%d", file_label(place->file).text, place->line)
                 : file_label(build->sites.files->pdata[0]);
}

bool hint_is_mistake(Hint hint)
{
    return hint.kind < NOTE_UNFOLLOWED_CALL;
}

TourStep hint_tour(Hint hint)
{
    return wordings[hint.kind].tour;
}

static const char *cure_for(GLenum error)
{
    switch (error) {
    case GL_INVALID_ENUM: return "Check each GL_ constant: one is not for this call.";
    case GL_INVALID_VALUE: return "Check its numbers: one is out of range.";
    case GL_STACK_OVERFLOW: return "Give every push a pop.";
    case GL_STACK_UNDERFLOW: return "Give every pop a push before it.";
    case GL_OUT_OF_MEMORY: return "Ask for something smaller.";
    default: return "Check that the calls that it depends on came first, and succeeded.";
    }
}

char *hint_text(const Build *build, Hint hint)
{
    const SourcePlace *place = build_place(build, hint.site);
    const char *alone = wordings[hint.kind].alone;
    GString *text = g_string_new(alone && !hint.other ? alone : wordings[hint.kind].text);
    g_string_replace(text, "{call}", place ? place->call : "A call", 0);
    g_string_replace(text, "{name}", enum_name(hint.name).text, 0);
    g_string_replace(text, "{cure}", cure_for(hint.name), 0);
    g_string_replace(text, "{other}", site_label(build, hint.other).text, 1);
    g_string_prepend(text, phrase("%s: ", site_label(build, hint.site).text).text);
    return g_string_free(text, FALSE);
}

static const char *crash_cause(int signal_number)
{
    switch (signal_number) {
    case SIGSEGV:
        return " with a segmentation fault (a bad pointer or index, or endless recursion)";
    case SIGFPE: return " with an arithmetic error (a whole number divided by zero)";
    case SIGABRT: return " by aborting (a failed assert, an uncaught exception or damaged memory)";
    case SIGILL: return " on an illegal instruction";
    default: return "";
    }
}

char *ending_text(const Runner *runner)
{
    const ProgramState *state = &runner->state;
    const Phrase name = file_label(runner->recipe.sources[0]);
    const SourcePlace *place = build_place(runner->build, state->site);
    const Phrase label = place ? site_label(runner->build, state->site) : name;
    const Phrase last_call =
        place ? phrase(". Its last GL call was %s, at %s", place->call, label.text) : (Phrase){""};
    switch (state->condition) {
    case PROGRAM_IS_STUCK:
        return g_strdup_printf("%s has shown nothing new for %d seconds: it may be in an endless "
                               "loop, or waiting for input in the terminal%s",
                               name.text, state->number, last_call.text);
    case PROGRAM_EXITED:
        return place && g_str_equal(place->call, "exit")
                   ? g_strdup_printf("%s called exit(%d) at %s", name.text, state->number,
                                     label.text)
                   : g_strdup_printf("%s has ended, with exit status %d", name.text, state->number);
    case PROGRAM_CRASHED:
        return g_strdup_printf("%s crashed%s%s", name.text, crash_cause(state->number),
                               last_call.text);
    case PROGRAM_REFUSED: {
        g_autofree char *reason = g_utf8_make_valid(state->reason, -1);
        return g_strdup_printf("%s %s", label.text, reason);
    }
    case PROGRAM_RUNS: break;
    }
    return NULL;
}
