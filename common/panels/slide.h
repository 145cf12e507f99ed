// What the lecture view shows of one beat, besides its caption and its pictures.
#pragma once

#include "settings/cue.h"
#include "ui/report_data.h"

typedef struct {
    const Image *image;
    const Report *report;
} Picture;

// A ring round something in a picture, with a line to its words. Or a disc that covers it.
typedef struct {
    Hand hand;
    Point at; // stage pixels
    Spot spot;
    char *text;   // marked up; may be empty
    double cover; // the disc's radius in stage pixels, or 0
} Callout;

typedef enum { CARD_BLOCKS, CARD_CODE, CARD_WORDS, CARD_MAGNIFIER } CardKind;

// One piece of evidence.
typedef struct {
    CardKind kind;
    Hand hand; // HAND_BOTH unless it is one of a pair
    bool is_figure;
    Column column;
    GArray *code;   // CodeLine
    GString *words; // marked up, a paragraph to a line
    Picture picture;
} Card;

typedef struct {
    GArray *callouts, *cards;
    GPtrArray *scraps; // what the cards borrow, kept as long as they are
    Place place;       // PLACE_AUTO leaves it to the layout
    Hiding hiding;
    double zoom;       // 1 for the whole picture
    Point zoom_at[2];  // for each hand, in stage pixels
    Box spotlights[2]; // likewise; the rest of the picture is dimmed, unless the box is empty
    bool has_evidence; // known before there are pictures to make cards from
    bool has_exhibits; // some of it is the demo's, and not just the beat's own words
    bool shows_notes, shows_marker, has_lens;
    int missing; // spots and evidence that the demo does not give with these settings
} Slide;
