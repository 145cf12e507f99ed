#include "worksheet/worksheet.h"

GPtrArray *worksheet_questions(WorksheetTopic topic, int count, int seed)
{
    static QuestionSetter *const setters[TOPIC_ALL] = {
        question_blend, question_fog, question_scanline, question_flood, question_sampling};
    GPtrArray *questions = g_ptr_array_new_with_free_func((GDestroyNotify)question_free);
    g_autoptr(GHashTable) asked = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Random random = {(uint64_t)seed};
    while ((int)questions->len < count) {
        const int number = (int)questions->len;
        Question *question = question_new();
        QuestionSetter *const setter =
            setters[topic == TOPIC_ALL ? number % TOPIC_ALL : (int)topic];
        setter(question, &random, topic == TOPIC_ALL ? number / TOPIC_ALL : number);
        // Many of `exercise`'s seeds set the same problem, so there the working tells them apart.
        const GString *identity = setter == question_blend ? question->working : question->command;
        if (g_hash_table_add(asked, g_strdup(identity->str))) {
            g_ptr_array_add(questions, question);
        } else {
            question_free(question);
        }
    }
    return questions;
}
