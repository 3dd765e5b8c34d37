#pragma once
#include <sys/select.h>

__BEGIN_DECLS

int gettimeofday(struct timeval *, void *);
int utimes(const char *, const struct timeval[2]);

__END_DECLS
