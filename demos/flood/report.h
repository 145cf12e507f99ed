// A seed fill's live data, under the stage and over it.
#pragma once

#include "flood/run.h"
#include "shared/fill_board.h"

enum { FLOOD_BYTES_A_CALL = 48 };

const char *flood_why_not_inside(const Flood *flood, Cell cell);
// What the last step did.
Phrase flood_sentence(const FloodJob *job, const FloodRun *run);
// The stack or queue, from the end that is taken next.
void flood_report_waiting(const FloodJob *job, const FloodRun *run, Report *report);
// Every algorithm's totals for this job, and how deep the C stack would have gone.
void flood_report_counts(const FloodJob *job, const FloodRun *run, const Choice *names,
                         Report *report);

// The seed, the waiting entries and the cells of the last step.
void flood_sketch_state(const FloodJob *job, const FloodRun *run, Board board, Report *report);
// A text grid's own symbols, where there is room.
void flood_sketch_symbols(const FloodJob *job, Board board, BoardColor *color_of, Sketch *overlay);
// Each cell's number of tests, where there is room.
void flood_sketch_tests(const FloodRun *run, Board board, Report *report);
Pixel flood_heat_color(int tests);

extern const Exhibit flood_exhibits[28];
void flood_exhibit(const FloodJob *job, const FloodRun *run, const Choice *names, Board board,
                   Report *report);
