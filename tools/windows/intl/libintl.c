#include "libintl.h"

// gettext's interface is older than const, and its callers do not write to what it returns.
static char *unchanged(const char *text)
{
    const union {
        const char *given;
        char *returned;
    } same = {text};
    return same.returned;
}

char *gettext(const char *text)
{
    return unchanged(text);
}

char *dgettext(const char *domain, const char *text)
{
    (void)domain;
    return unchanged(text);
}

char *dcgettext(const char *domain, const char *text, int category)
{
    (void)category;
    return dgettext(domain, text);
}

char *ngettext(const char *one, const char *many, unsigned long count)
{
    return unchanged(count == 1 ? one : many);
}

char *dngettext(const char *domain, const char *one, const char *many, unsigned long count)
{
    (void)domain;
    return ngettext(one, many, count);
}

char *textdomain(const char *domain)
{
    return unchanged(domain ? domain : "messages");
}

char *bindtextdomain(const char *domain, const char *folder)
{
    (void)domain;
    return unchanged(folder);
}

char *bind_textdomain_codeset(const char *domain, const char *codeset)
{
    (void)domain;
    return unchanged(codeset);
}
