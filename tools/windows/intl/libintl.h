// GLib needs gettext's interface. Rasterlab speaks English only, so this one translates nothing.
#pragma once

// Windows has no such category of locale, so this is a number that its setlocale refuses.
#define LC_MESSAGES 1729
#define LIBINTL_KEEPS_FORMAT(index) __attribute__((format_arg(index)))

char *gettext(const char *text) LIBINTL_KEEPS_FORMAT(1);
char *dgettext(const char *domain, const char *text) LIBINTL_KEEPS_FORMAT(2);
char *dcgettext(const char *domain, const char *text, int category) LIBINTL_KEEPS_FORMAT(2);
char *ngettext(const char *one, const char *many, unsigned long count) LIBINTL_KEEPS_FORMAT(1)
    LIBINTL_KEEPS_FORMAT(2);
char *dngettext(const char *domain, const char *one, const char *many, unsigned long count)
    LIBINTL_KEEPS_FORMAT(2) LIBINTL_KEEPS_FORMAT(3);
char *textdomain(const char *domain);
char *bindtextdomain(const char *domain, const char *folder);
char *bind_textdomain_codeset(const char *domain, const char *codeset);
