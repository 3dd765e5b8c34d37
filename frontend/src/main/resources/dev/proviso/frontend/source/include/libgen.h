#pragma once

__BEGIN_DECLS

char *basename(char *);
char *dirname(char *);

__END_DECLS
