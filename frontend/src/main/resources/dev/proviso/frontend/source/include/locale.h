#pragma once
#include <stddef.h>

__BEGIN_DECLS

struct lconv { char *decimal_point, *thousands_sep, *grouping; };

#define LC_CTYPE 0
#define LC_NUMERIC 1
#define LC_TIME 2
#define LC_COLLATE 3
#define LC_MONETARY 4
#define LC_MESSAGES 5
#define LC_ALL 6

char *setlocale(int, const char *);
struct lconv *localeconv(void);

__END_DECLS
