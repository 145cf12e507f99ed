#include "session/listing.h"

#include "gl/call_text.h"
#include "gl/enum_names.h"
#include "io/embedded.h"

#include <string.h>

enum { MOST_CALL_LINES = 200, LOOP_INDENT = 2 };

typedef struct {
    GArray *lines;
    int indent;
    Phrase last_fold;
    int repeats; // of last_fold, with nothing between them
} Lister;

static void clear_line(gpointer item)
{
    g_free(((CodeLine *)item)->text);
}

static CodeLine *line_at(const GArray *lines, guint index)
{
    return &g_array_index(lines, CodeLine, index);
}

static void add_line(Lister *lister, CodeLineKind kind, const char *text)
{
    const CodeLine line = {kind, lister->indent, g_strdup(text), false};
    g_array_append_val(lister->lines, line);
    lister->repeats = 0;
}

static void add_fold(Lister *lister, Phrase label)
{
    if (lister->repeats && strcmp(label.text, lister->last_fold.text) == 0) {
        CodeLine *last = line_at(lister->lines, lister->lines->len - 1);
        g_free(last->text);
        last->text = g_strdup_printf("%s × %d", label.text, ++lister->repeats);
        return;
    }
    add_line(lister, LINE_FOLD, label.text);
    lister->last_fold = label;
    lister->repeats = 1;
}

static Phrase describe_primitive(const Record *calls, size_t begin, size_t end)
{
    int vertices = 0;
    for (size_t i = begin; i < end; i++) {
        vertices += record_at(calls, i).type->role == ROLE_VERTEX;
    }
    return phrase("%s, %d %s", primitive_name(record_at(calls, begin).arguments[0].name).text,
                  vertices, vertices == 1 ? "vertex" : "vertices");
}

// Writes the loop's head, and returns the mark of the pass to show.
static size_t open_loop(Lister *lister, const Record *calls, size_t loop)
{
    const Call call = record_at(calls, loop);
    const char *counter = call.arguments[0].label;
    const int count = record_pass_count(calls, loop);
    const int shown = clamp_int(call.arguments[1].integer, 0, count - 1);
    add_line(lister, LINE_CODE,
             phrase("for (%s = 0; %s < %d; %s++) {", counter, counter, count, counter).text);
    lister->indent += LOOP_INDENT;
    add_line(lister, LINE_CODE, phrase("// as run when %s = %d", counter, shown).text);
    return record_pass_start(calls, loop, shown);
}

// Skips the passes that are not shown, and returns the loop's last mark.
static size_t close_loop(Lister *lister, const Record *calls, size_t index)
{
    while (index + 1 < record_length(calls) &&
           record_at(calls, index).type->role != ROLE_LOOP_END) {
        index = record_closing(calls, index) + 1;
    }
    lister->indent -= LOOP_INDENT;
    add_line(lister, LINE_CODE, "}");
    return index;
}

// Returns the index of the last call that it dealt with.
static size_t list_call(Lister *lister, const Record *calls, size_t index)
{
    const Call call = record_at(calls, index);
    switch (call.type->role) {
    case ROLE_LOOP: {
        const size_t pass = open_loop(lister, calls, index);
        return record_pass_count(calls, index) ? pass : index;
    }
    case ROLE_PASS:
    case ROLE_LOOP_END: return close_loop(lister, calls, index);
    case ROLE_FOLD:
    case ROLE_MESH: add_fold(lister, phrase("%s", call.arguments[0].label)); break;
    case ROLE_BEGIN:
        add_fold(lister, describe_primitive(calls, index, record_closing(calls, index)));
        break;
    default: {
        g_autoptr(GString) text = g_string_new("");
        call_append(text, call, CALL_FOR_READING);
        add_line(lister, LINE_CODE, text->str);
    }
    }
    return record_closing(calls, index);
}

static void list_calls(Lister *lister, const Record *calls)
{
    size_t index = 0;
    for (; index < record_length(calls) && lister->lines->len < MOST_CALL_LINES; index++) {
        index = list_call(lister, calls, index);
    }
    if (index < record_length(calls)) {
        add_line(lister, LINE_FOLD, phrase("and %zu more", record_length(calls) - index).text);
    }
}

// A definition starts in the first column, and is not a comment or a prototype.
static bool starts_function(const char *line, const char *function)
{
    return g_ascii_isalpha(*line) && !g_str_has_suffix(line, ";") &&
           (strstr(line, phrase(" %s(", function).text) ||
            strstr(line, phrase("*%s(", function).text));
}

static void list_source(Lister *lister, const SourceView *source)
{
    const char *text = embedded_text(source->path);
    g_auto(GStrv) lines = g_strsplit(text ? text : "// This source is not built in.", "\n", -1);
    bool inside = !source->function;
    for (int i = 0; lines[i] && (*lines[i] || lines[i + 1]); i++) {
        inside = inside || starts_function(lines[i], source->function);
        if (inside) {
            const int spaces = (int)strspn(lines[i], " ");
            lister->indent = spaces / 2; // the panel is narrower than an editor
            add_line(lister, LINE_CODE, lines[i] + spaces);
            line_at(lister->lines, lister->lines->len - 1)->marked = i + 1 == source->line;
        }
        if (inside && source->function && *lines[i] == '}') {
            break;
        }
    }
}

static bool shows_calls(const Report *report)
{
    return !report->source_count || report->sources[0].after_calls;
}

GArray *listing_new(const Shot *shot)
{
    Lister lister = {.lines = g_array_new(FALSE, FALSE, sizeof(CodeLine))};
    g_array_set_clear_func(lister.lines, clear_line);
    if (shows_calls(shot->report)) {
        list_calls(&lister, shot->calls);
    }
    for (int i = 0; i < shot->report->source_count; i++) {
        if (lister.lines->len) {
            add_line(&lister, LINE_TITLE, shot->report->sources[i].title);
        }
        list_source(&lister, &shot->report->sources[i]);
    }
    return lister.lines;
}

const char *listing_title(const Shot *shot)
{
    return shows_calls(shot->report) ? "THE CALLS THAT DREW THIS" : shot->report->sources[0].title;
}

static bool same_text(const GArray *left, guint i, const GArray *right, guint j)
{
    return strcmp(line_at(left, i)->text, line_at(right, j)->text) == 0;
}

// What is outside the longest common subsequence has changed.
void listing_mark_changes(GArray *now, const GArray *before)
{
    const size_t stride = before->len + 1;
    g_autofree guint *common = g_new0(guint, (now->len + 1) * stride);
    for (guint i = now->len; i-- > 0;) {
        for (guint j = before->len; j-- > 0;) {
            guint *here = &common[i * stride + j];
            *here =
                same_text(now, i, before, j) ? here[stride + 1] + 1 : MAX(here[stride], here[1]);
        }
    }
    for (guint i = 0, j = 0; i < now->len;) {
        if (j < before->len && same_text(now, i, before, j)) {
            i++;
            j++;
        } else if (j < before->len && common[i * stride + j + 1] >= common[(i + 1) * stride + j]) {
            j++;
        } else {
            line_at(now, i++)->marked = true;
        }
    }
}

void listing_keep_marks(GArray *now, const GArray *before)
{
    for (guint i = 0; i < now->len && now->len == before->len; i++) {
        line_at(now, i)->marked = line_at(before, i)->marked;
    }
}
