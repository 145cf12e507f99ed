// The scanline fill's live data, under the stage and over it.
#pragma once

#include "scanline/gpu.h"
#include "scanline/run.h"
#include "shared/fill_board.h"

// The edge table, the active edge list and the row's crossings and runs, a column each.
void scan_report_lists(const ScanJob *job, const ScanRun *run, Report *report);
// "AB", or the number of its first vertex. Vertices are counted through the whole polygon.
Phrase scan_edge_name(const ScanJob *job, size_t vertex);
// "3–10", or "-4 to 2", in the question's coordinates.
Phrase scan_run_text(const ScanJob *job, ScanStep run);
// What the last step did.
Phrase scan_sentence(const ScanJob *job, const ScanRun *run);

// The outline, the scanline and its crossings.
void scan_report_overlay(const ScanJob *job, const ScanRun *run, Board board, Report *report);
void scan_report_difference(const ScanDifference *difference, Board board, Report *report);

extern const Exhibit scan_exhibits[24];
void scan_exhibit(const ScanJob *job, const ScanRun *run, Board board, Report *report);
