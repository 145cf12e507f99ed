#include "content/answers.h"

#include "settings/state.h"

static bool asks(const Beat *beat)
{
    g_autofree char *caption = g_strchomp(g_strdup(beat->caption->str));
    return beat_cue(beat, CUE_ASK) || beat_cue(beat, CUE_COVER) || g_str_has_suffix(caption, "?");
}

static bool same_picture(const Beat *left, const Beat *right)
{
    return left->demo == right->demo && left->time == right->time &&
           state_same_for_demo(left->demo, left->state, right->state);
}

static bool withholds_picture(const Beat *beat)
{
    const Cue *place = beat_cue(beat, CUE_PLACE);
    return place && place->place == PLACE_ALONE;
}

// Whether `shown` has a picture that the question keeps from the class.
static bool spoils(const Beat *shown, const Beat *question, const Beat *answer)
{
    if (same_picture(shown, question)) {
        return beat_cue(question, CUE_COVER) || withholds_picture(question);
    }
    return same_picture(shown, answer);
}

Answers answers_given_by(const Lesson *lesson, int step)
{
    const Beat *shown = lesson_step(lesson, step);
    Answers answers = {.by_picture = asks(shown) && withholds_picture(shown)};
    const Beat *next = shown;
    for (int earlier = step - 1; earlier >= 1; earlier--) {
        for (int number = lesson_beat_count(lesson, earlier); number >= 1; number--) {
            const Beat *beat = lesson_beat(lesson, earlier, number);
            if (next == shown && beat->demo == shown->demo && asks(beat)) {
                answers.by_caption = beat;
            }
            if (spoils(shown, beat, next) && asks(beat)) {
                answers.by_picture = true;
            }
            next = beat;
        }
    }
    return answers;
}
