#include "checks/giving_way.h"

#include "gl/instalment.h"

bool check_begin(const void *subject)
{
    if (instalment_was_put_off()) {
        return false;
    }
    instalment_begin_draws(subject, REFUSE_ANY);
    return true;
}

bool check_may_draw(void)
{
    return instalment_admits_draw(false);
}

bool check_end(void)
{
    const double done = instalment_end_draws();
    if (done < 1) {
        instalment_put_off("Testing the driver", done);
    }
    return done == 1;
}
