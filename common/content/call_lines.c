#include "content/call_lines.h"

#include "gl/call_text.h"
#include "gl/enum_names.h"

#include <string.h>

// Past MOST_DETAILS lines, a level of the listing goes on as if it were closed.
enum { MOST_DETAILS = 200, INDENT = 2, DEEPEST_ATTRIBUTES = 16 };

typedef struct {
    GArray *lines;
    const Record *calls;
    const OpenFolds *open;
    const bool *essential; // for each call: no fold may hide it
    int indent;
    int details_left; // for all the open folds together
} Lister;

// The lines of the last fold, which the next one may repeat.
typedef struct {
    guint first, end;
    int count;
    Phrase head; // its first line, without the count
} Repeat;

// Calls that were left out since the last line.
typedef struct {
    size_t calls;
    bool draws, clears;
} Skipped;

static int find_open(const OpenFolds *open, int fold)
{
    for (int i = 0; i < open->count; i++) {
        if (open->folds[i] == fold) {
            return i;
        }
    }
    return -1;
}

void open_folds_toggle(OpenFolds *open, int fold)
{
    const int place = find_open(open, fold);
    if (place >= 0 || open->count == MOST_OPEN_FOLDS) {
        open->count--;
        for (int i = MAX(place, 0); i < open->count; i++) {
            open->folds[i] = open->folds[i + 1];
        }
    }
    if (place < 0) {
        open->folds[open->count++] = fold;
    }
}

// glPopAttrib undoes what was set since its glPushAttrib, so the pair matters if any of that does.
static bool *find_essential(const Record *calls)
{
    bool *essential = g_new0(bool, record_length(calls) + 1);
    size_t pushes[DEEPEST_ATTRIBUTES];
    int depth = 0;
    for (size_t i = 0; i < record_length(calls); i++) {
        const Call call = record_at(calls, i);
        if (call_changes_arithmetic(call)) {
            essential[i] = true;
            if (depth) {
                essential[pushes[depth - 1]] = true;
            }
        } else if (g_str_equal(call.type->name, "glPushAttrib") && depth < DEEPEST_ATTRIBUTES) {
            pushes[depth++] = i;
        } else if (g_str_equal(call.type->name, "glPopAttrib")) {
            essential[i] = !depth || essential[pushes[--depth]];
            if (depth && essential[i]) {
                essential[pushes[depth - 1]] = true;
            }
        }
    }
    return essential;
}

static bool holds_essential(const Lister *lister, size_t first, size_t last)
{
    return memchr(lister->essential + first, true, last + 1 - first) != NULL;
}

static CodeLine *line_at(const Lister *lister, guint index)
{
    return &g_array_index(lister->lines, CodeLine, index);
}

static CodeLine *add_line(Lister *lister, const char *text)
{
    const CodeLine line = {LINE_CODE, lister->indent, .text = g_strdup(text)};
    g_array_append_val(lister->lines, line);
    return line_at(lister, lister->lines->len - 1);
}

static Phrase fold_label(const Record *calls, size_t first, size_t last)
{
    const Call call = record_at(calls, first);
    if (call.type->role != ROLE_BEGIN) {
        // A label may be a file's name, and must stay inside its comment.
        Phrase label = phrase("%s", call.arguments[0].label);
        g_strdelimit(label.text, "\n\r\\", ' ');
        return label;
    }
    int vertices = 0;
    for (size_t i = first; i < last; i++) {
        vertices += record_at(calls, i).type->role == ROLE_VERTEX;
    }
    return phrase("%s, %d %s", primitive_name(call.arguments[0].name).text, vertices,
                  vertices == 1 ? "vertex" : "vertices");
}

// Digits play no part: "56 of the 68 objects" is the same fold when it says 57.
static int fold_identity(const char *label, CallRole role)
{
    unsigned hash = role;
    for (; *label; label++) {
        hash = g_ascii_isdigit(*label) ? hash : 33 * hash + (unsigned char)*label;
    }
    return (int)(hash & G_MAXINT);
}

static void list_span(Lister *lister, size_t first, size_t end, int *details_left);

// NOLINTNEXTLINE(misc-no-recursion): as deep as the demo nests its folds
static void list_fold(Lister *lister, size_t first, size_t last)
{
    const CallRole role = record_at(lister->calls, first).type->role;
    const Phrase label = fold_label(lister->calls, first, last);
    const int fold = fold_identity(label.text, role);
    const bool is_open = find_open(lister->open, fold) >= 0;
    CodeLine *head = add_line(lister, phrase("// %s %s", is_open ? "▾" : "▸", label.text).text);
    head->kind = LINE_FOLD;
    head->fold = fold;

    lister->indent += INDENT;
    if (is_open && role == ROLE_BEGIN) {
        g_autoptr(GString) begin = g_string_new("");
        call_append(begin, record_at(lister->calls, first), CALL_FOR_READING);
        add_line(lister, begin->str);
    }
    if (is_open || holds_essential(lister, first, last)) {
        list_span(lister, first + 1, last, is_open ? &lister->details_left : NULL);
    }
    if (is_open && role == ROLE_BEGIN) {
        add_line(lister, "glEnd();");
    }
    lister->indent -= INDENT;
}

// NOLINTNEXTLINE(misc-no-recursion): see list_fold
static void list_loop(Lister *lister, size_t loop, int *details_left)
{
    const Record *calls = lister->calls;
    const char *counter = record_at(calls, loop).arguments[0].label;
    const int count = record_pass_count(calls, loop);
    list_span(lister, loop + 1, record_pass_start(calls, loop, 0), details_left);
    add_line(lister,
             phrase("for (int %s = 0; %s < %d; %s++) {", counter, counter, count, counter).text);
    if (count) {
        const int shown = clamp_int(record_at(calls, loop).arguments[1].integer, 0, count - 1);
        lister->indent += INDENT;
        add_line(lister, phrase("// as run when %s = %d", counter, shown).text);
        list_span(lister, record_pass_start(calls, loop, shown) + 1,
                  record_pass_start(calls, loop, shown + 1), details_left);
        lister->indent -= INDENT;
    }
    add_line(lister, "}");
}

// If the lines from `first` on say what the fold before them said, they become a count on it.
static void merge_repeat(Lister *lister, Repeat *repeat, guint first)
{
    const guint length = lister->lines->len - first;
    bool same = repeat->count && repeat->end == first && first - repeat->first == length &&
                g_str_equal(repeat->head.text, line_at(lister, first)->text);
    for (guint i = 1; same && i < length; i++) {
        same =
            g_str_equal(line_at(lister, repeat->first + i)->text, line_at(lister, first + i)->text);
    }
    if (!same) {
        *repeat =
            (Repeat){first, lister->lines->len, 1, phrase("%s", line_at(lister, first)->text)};
        return;
    }
    g_array_set_size(lister->lines, first);
    CodeLine *line = line_at(lister, repeat->first);
    g_free(line->text);
    line->text = g_strdup_printf("%s × %d", repeat->head.text, ++repeat->count);
}

static void skip(const Record *calls, size_t first, size_t last, Skipped *skipped)
{
    for (size_t i = first; i <= last; i++) {
        const CallType *type = record_at(calls, i).type;
        skipped->calls += type->run != NULL;
        skipped->draws = skipped->draws || type->role == ROLE_BEGIN || type->role == ROLE_DRAW;
        skipped->clears = skipped->clears || type->role == ROLE_CLEAR;
    }
}

// A closed fold says where it draws, since the calls around that mean little otherwise.
static void note_skipped(Lister *lister, Skipped *skipped, bool is_closed)
{
    // A clear matters only after the fold has set something.
    if (is_closed && skipped->clears &&
        line_at(lister, lister->lines->len - 1)->indent >= lister->indent) {
        add_line(lister, skipped->draws ? "// clear and draw" : "// clear");
    } else if (is_closed && skipped->draws) {
        add_line(lister, "// draw");
    } else if (!is_closed && skipped->calls) {
        add_line(lister, phrase("// and %zu more", skipped->calls).text);
    }
    *skipped = (Skipped){0};
}

// `details_left` is how many more lines may show that are not essential; NULL in a closed fold.
// NOLINTNEXTLINE(misc-no-recursion): see list_fold
static void list_span(Lister *lister, size_t first, size_t end, int *details_left)
{
    Repeat repeat = {0};
    Skipped skipped = {0};
    for (size_t index = first, last = 0; index < end; index = last + 1) {
        last = record_closing(lister->calls, index);
        if (!(details_left && *details_left > 0) && !holds_essential(lister, index, last)) {
            skip(lister->calls, index, last, &skipped);
            continue;
        }
        note_skipped(lister, &skipped, !details_left);
        const Call call = record_at(lister->calls, index);
        const guint before = lister->lines->len;
        if (call.type->role == ROLE_LOOP) {
            list_loop(lister, index, details_left);
        } else if (last > index) {
            list_fold(lister, index, last);
            merge_repeat(lister, &repeat, before);
        } else if (call.type->run) {
            g_autoptr(GString) text = g_string_new("");
            call_append(text, call, CALL_FOR_READING);
            add_line(lister, text->str);
        }
        if (details_left && lister->lines->len > before) {
            --*details_left;
        }
    }
    note_skipped(lister, &skipped, !details_left);
}

void call_lines_append(GArray *lines, const Record *calls, const OpenFolds *open)
{
    g_autofree bool *essential = find_essential(calls);
    Lister lister = {lines, calls, open, essential, .details_left = 2 * MOST_DETAILS};
    int details_left = MOST_DETAILS;
    list_span(&lister, 0, record_length(calls), &details_left);
}
