#include "composite/exhibits.h"

const Exhibit composite_exhibits[] = {
    {"weights", EXHIBIT_TEXT, "With view=average, each picture's share of the result"},
    {"unweighed", EXHIBIT_MARKS, "Hides the result, and puts question marks for the weights"},

    {"one-dab", EXHIBIT_SPOT, "The spot that has one dab"},
    {"first-four", EXHIBIT_SPOT, "The middle of the first four spots"},
    {"ten-dabs", EXHIBIT_SPOT, "The spot that has ten dabs"},
    {"large-spot", EXHIBIT_SPOT, "The spot whose dabs can be changed"},
    {"rim", EXHIBIT_MARKS, "The spots' outlines, with all but the first two left empty"},
    {"one-stroke", EXHIBIT_SPOT, "A place a little to the left of the spot strokes"},
    {"strokes", EXHIBIT_SPOT, "The middle of the canvas under the spots"},
    {"level", EXHIBIT_VALUE, "With view=paint, the probed pixel's red, from 0 to 255"},
    {"coverage", EXHIBIT_TEXT, "How far each small spot has gone from black to white"},
    {"dabs", EXHIBIT_FIGURE, "White dabs on black, exactly and on this GPU"},
    {"stall", EXHIBIT_FIGURE, "The top of the same plot, where the two curves part"},

    {"black", EXHIBIT_SPOT, "The grey that was 0 before the adjustment"},
    {"dark-grey", EXHIBIT_SPOT, "The grey that was 0.3"},
    {"grey", EXHIBIT_SPOT, "The grey that was 0.5"},
    {"white", EXHIBIT_SPOT, "The grey that was 1"},
    {"one-disc", EXHIBIT_SPOT, "With region=discs, a place that only one disc covers"},
    {"passes", EXHIBIT_TEXT, "Each blend that adjusted the probed pixel's red"},
    {"histogram", EXHIBIT_FIGURE, "The picture's levels before and after the adjustment"},
    {"curve", EXHIBIT_FIGURE, "The new value against the old one"},

    {"source-only", EXHIBIT_SPOT, "In the chosen operator's cell, the disc alone"},
    {"destination-only", EXHIBIT_SPOT, "In that cell, the square alone"},
    {"both", EXHIBIT_SPOT, "In that cell, where the disc and the square overlap"},
    {"names", EXHIBIT_MARKS, "The operators' names, without their factors"},
    {"alone", EXHIBIT_MARKS, "Hides the other operators, and outlines the built-in disc"},
    {"operator", EXHIBIT_TEXT, "The chosen operator's two factors"},
    {"operator-sum", EXHIBIT_TEXT, "The operator's arithmetic, before the chequers go under it"},
};

void explain_alpha_mask(Report *report)
{
    report_line(report, INK_DIM, "glColorMask keeps the buffer's alpha at 1.");
}
