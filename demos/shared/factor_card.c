#include "shared/factor_card.h"

#include "app/blend_choices.h"

void factor_card(BlendRule rule, Report *card)
{
    report_line(card, INK_DIM, "Source factor");
    report_line(card, INK_ACCENT, "%s", blend_factor_name(rule.src));
    report_line(card, INK_DIM, "Destination factor");
    report_line(card, INK_ACCENT, "%s", blend_factor_name(rule.dst));
    if (rule.equation != EQUATION_ADD) {
        report_line(card, INK_DIM, "Equation");
        report_line(card, INK_ACCENT, "%s", blend_equation_name(rule.equation));
    }
}
