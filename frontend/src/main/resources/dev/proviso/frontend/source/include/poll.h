#pragma once

__BEGIN_DECLS

typedef unsigned long nfds_t;
struct pollfd {
    int fd;
    short events, revents;
};

#define POLLIN 1
#define POLLOUT 4
#define POLLERR 8
#define POLLHUP 16

int poll(struct pollfd *, nfds_t, int);

__END_DECLS
