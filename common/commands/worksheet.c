// `rasterlab worksheet`: printable problems and their key, with no display.
#include "commands/commands.h"

#include "settings/state.h"
#include "worksheet/worksheet.h"

#include <stdio.h>

typedef enum { PART_BOTH, PART_PROBLEMS, PART_KEY } Part;

static struct {
    WorksheetTopic topic;
    int count, seed;
    Part part;
} sheet = {TOPIC_ALL, .count = 5, .seed = 1};

static const Choice topics[] = {{"blend", TOPIC_BLEND},       {"fog", TOPIC_FOG},
                                {"scanline", TOPIC_SCANLINE}, {"flood", TOPIC_FLOOD},
                                {"sampling", TOPIC_SAMPLING}, {"all", TOPIC_ALL}};
static const Choice parts[] = {{"both", PART_BOTH}, {"problems", PART_PROBLEMS}, {"key", PART_KEY}};

// clang-format off
static const Setting settings[] = {
    {.name = "topic", CHOICE(&sheet.topic, topics), .help = "all takes each of the others in turn"},
    {.name = "count", INTEGER(&sheet.count, 1, WORKSHEET_MOST_QUESTIONS),
     .help = "How many problems"},
    {.name = "seed", INTEGER(&sheet.seed, 0, 2147483647), .help = "The same seed, the same sheet"},
    {.name = "part", CHOICE(&sheet.part, parts),
     .help = "problems leaves the key out, for a file to send to students"},
};
// clang-format on

static const Demo worksheet = {.name = "worksheet", SETTINGS(settings)};

static const char usage[] = "rasterlab worksheet [name=value ...] -o FILE.pdf";

Status command_worksheet(const Arguments *arguments)
{
    if (arguments->given & OPTION_HELP) {
        printf("Writes problems with figures, then a key with the working.\n\nUsage: %s\n\n"
               "Settings:\n",
               usage);
        command_print_settings(&worksheet, "  ");
        return STATUS_OK;
    }
    Error error;
    state_reset(&worksheet);
    if (!state_apply(&worksheet, arguments->words + 1, (ParseContext){0}, &error)) {
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    if (!arguments->output) {
        error_set(&error, "worksheet needs -o. Usage: %s", usage);
        return command_fail(STATUS_BAD_INPUT, &error);
    }
    const Phrase origin = phrase("rasterlab worksheet topic=%s count=%d seed=%d",
                                 topics[sheet.topic].name, sheet.count, sheet.seed);
    g_autoptr(GPtrArray) questions = worksheet_questions(sheet.topic, sheet.count, sheet.seed);
    g_autoptr(Paper) paper = paper_new(PAPER_PORTRAIT, "Rasterlab worksheet");
    if (sheet.part != PART_KEY) {
        worksheet_paint(paper, questions, false, phrase("Rasterlab, sheet %d", sheet.seed).text);
    }
    if (sheet.part != PART_PROBLEMS) {
        worksheet_paint(paper, questions, true, origin.text);
    }
    return paper_save(paper, arguments->output, &error) ? STATUS_OK
                                                        : command_fail(STATUS_FAILED, &error);
}
