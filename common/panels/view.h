// Everything that one frame of the window shows. The app fills it in and the painters draw it,
// so neither knows how the other works.
#pragma once

#include "app/viewing.h"
#include "paint/hits.h"
#include "panels/slide.h"

enum { USUAL_REPORT_LINES = 9 };

typedef enum { ROW_TEXT, ROW_SWITCH, ROW_SLIDER, ROW_COLOR, ROW_BUTTON } RowKind;

typedef struct {
    int setting;
    char key;
    const char *name, *help;
    RowKind kind;
    Phrase value;
    Phrase other_value; // A's, when comparing and it differs
    double fraction;    // of a slider; 0 or 1 for a switch
    Rgba color;
    bool selected, is_unset;
    bool invited, changed; // by the beat, and since it began
    bool hidden;           // it has no effect at present, so only the help lists it
} SettingRow;

typedef enum { LINE_CODE, LINE_FOLD, LINE_TITLE } CodeLineKind;

typedef struct {
    CodeLineKind kind;
    int indent; // in characters
    char *text;
    bool marked; // it just changed, or it is the line being run
    int fold;    // what a click on a LINE_FOLD opens or closes
} CodeLine;

typedef struct {
    const char *label, *action;
    int key;
    bool in_footer;
} KeyHint;

typedef enum { OVERLAY_NONE, OVERLAY_HELP, OVERLAY_EDITOR, OVERLAY_OVERVIEW } Overlay;

typedef struct {
    const char *title, *help;
    const SettingRow *color; // its channels get sliders; NULL for any other
    const char *typed;
    size_t cursor;  // in bytes
    bool untouched; // the first key typed replaces the text
    const char *error;
    Phrase advice;
    bool is_prose; // too long for the field, so all of it is shown underneath
    const GPtrArray *choices;
    int chosen;
} EditorView;

typedef struct {
    Phrase name, summary;
    const char *topic;
    const Image *picture; // NULL until it has been drawn
    bool selected;
    Hit hit;          // its kind and index
    bool is_withheld; // its picture would give an answer away
} GalleryCard;

typedef enum { OFFER_OPEN, OFFER_RESUME, OFFER_CLOSE } OfferKind;

// A lesson in the gallery.
typedef struct {
    OfferKind kind;
    char *label, *path;
} Offer;

typedef struct {
    const char *title;
    char *caption;
    char *point; // a line to stress after the caption, or NULL
    bool asks;   // that line is a question
    bool is_marked_up;
    int step_number, step_count, beat, beat_count; // 0 outside a lesson
    Phrase beats;                                  // a dot for each, if there are several
    Phrase place, step;                            // "2 / 15", "step 4 of 7"
    const KeyHint *hints;
    size_t hint_count;
    const char *message; // what just happened, or what went wrong
    bool message_is_error;
    Phrase prompt;     // shown in its place while a step's number is being typed
    const char *fault; // in the lesson's file; shown when there is no message
    bool blank, stage_only;
    Overlay overlay;
    EditorView editor;

    GArray *cards;        // GalleryCard; the rest is unused when there are any
    const GArray *offers; // Offer; may be NULL
    int offer;            // the selected one, or -1

    int report_lines;
    bool wide_code;
    GArray *rows; // SettingRow
    const char *code_title;
    const GArray *code;  // CodeLine
    Picture live, other; // B and A
    const Image *so_far; // shown in their place while they are put off; may be NULL
    char *titles[2];     // marked up, for each hand; may be NULL
    int zoom;
    CompareMode compare;
    double wipe;
    bool has_magnifier;
    int lens_size; // pixels across

    Slide *slide; // NULL in the full view
    bool invites_play;
    int full_view_key, overview_key;
    bool is_on_paper; // where there are no keys to press
} View;

static inline bool view_is_side_by_side(const View *view)
{
    return view->compare == COMPARE_LEFT || view->compare == COMPARE_RIGHT;
}

// Where there is one picture, it is the left one.
static inline Hand view_live_hand(const View *view)
{
    return view->compare == COMPARE_LEFT ? HAND_RIGHT : HAND_LEFT;
}

static inline Picture view_picture(const View *view, Hand hand)
{
    return hand == view_live_hand(view) ? view->live : view->other;
}
