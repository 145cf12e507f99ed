#include "support/fact.h"

#include "support/check.h"
#include "support/gpu.h"

double shot_fact(const Shot *shot, const char *name)
{
    const Phrase start = phrase("\n%s ", name);
    const char *line = strstr(shot_text(shot), start.text);
    REQUIRE(line, "no %s in:\n%s", name, shot_text(shot));
    return g_ascii_strtod(line + strlen(start.text), NULL);
}
