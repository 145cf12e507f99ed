// Which steps of a lesson would give an answer away, if they were seen out of turn.
#pragma once

#include "settings/lesson.h"

typedef struct {
    const Beat *by_caption; // the question that its words answer, or NULL
    bool by_picture;
} Answers;

// For the step's first beat. A question is a beat with `ask` or `cover`, or a caption that ends in
// a question mark, and the beat after it is its answer.
Answers answers_given_by(const Lesson *lesson, int step);
