// A sheet of problems and its key.
#pragma once

#include "paint/paper.h"
#include "worksheet/question.h"

enum { WORKSHEET_MOST_QUESTIONS = 200 };

typedef enum {
    TOPIC_BLEND,
    TOPIC_FOG,
    TOPIC_SCANLINE,
    TOPIC_FLOOD,
    TOPIC_SAMPLING,
    TOPIC_ALL, // each of the others in turn
} WorksheetTopic;

// An array of Question, no two alike. A longer sheet starts with the shorter one of the same seed.
GPtrArray *worksheet_questions(WorksheetTopic topic, int count, int seed);

// The problems, or if `solved` their key, from a new page on. `origin` says at the foot of each
// page which sheet this is.
void worksheet_paint(Paper *paper, const GPtrArray *questions, bool solved, const char *origin);
