#pragma once
#include <time.h>

__BEGIN_DECLS

struct timeval {
    time_t tv_sec;
    suseconds_t tv_usec;
};
typedef struct { unsigned char __bits[128]; } fd_set;

#define FD_SETSIZE 1024

#define FD_ZERO(set) ((void)__builtin_memset(set, 0, sizeof(fd_set)))
#define FD_SET(fd, set) ((void)((set)->__bits[(fd) / 8] |= 1 << (fd) % 8))
#define FD_CLR(fd, set) ((void)((set)->__bits[(fd) / 8] &= ~(1 << (fd) % 8)))
#define FD_ISSET(fd, set) ((set)->__bits[(fd) / 8] >> (fd) % 8 & 1)
int select(int, fd_set *, fd_set *, fd_set *, struct timeval *);

__END_DECLS
