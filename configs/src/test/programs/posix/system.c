// <poll.h>, <termios.h> and the small headers under sys/
#include <mqueue.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/xattr.h>
#include <termios.h>

int polled(int fd) {
  struct pollfd watched[1];
  watched[0].fd = fd;
  watched[0].events = POLLIN;
  poll(NULL, 0, 10);
  if (poll(watched, 1, -1) > 0)
    return watched[0].revents;
  return poll(watched, 2, -1); // expect: out-of-bounds
}

int events(int epoll) {
  struct epoll_event ready[8];
  int sum = 0, count = epoll_wait(epoll, ready, 8, -1);
  for (int i = 0; i < count; i++)
    sum += ready[i].data.fd;
  return sum + epoll_wait(epoll, ready, sizeof ready, -1); // expect: out-of-bounds
}

void *anonymous(size_t size) { return mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0); }
void *empty(int fd) { return mmap(NULL, 0, PROT_READ, MAP_PRIVATE, fd, 0); } // expect: invalid-argument

int from_a_mapped_file(int fd) {
  const int *header = mmap(NULL, 8, PROT_READ, MAP_PRIVATE, fd, 0);
  return header == MAP_FAILED ? 0 : header[0] / header[1]; // expect: division-by-zero
}

long results_are_written(const char *path, int fd) {
  struct stat status;
  struct timeval now;
  struct rlimit limit;
  struct termios settings;
  if (stat(path, &status) || gettimeofday(&now, NULL) || getrlimit(RLIMIT_NOFILE, &limit) || tcgetattr(fd, &settings))
    return -1;
  return status.st_size + now.tv_sec + limit.rlim_cur + settings.c_lflag;
}

int no_place_for_the_result(const char *path) { return stat(path, NULL); } // expect: null-argument

void from_another_process(mqd_t queue) {
  char path[64] = "";
  if (mq_receive(queue, path, sizeof path - 1, NULL) > 0)
    mkdir(path, 0700); // expect: path-traversal
}

void attribute(const char *path) {
  char value[64] = "";
  if (getxattr(path, "user.hook", NULL, 0) > 0 && getxattr(path, "user.hook", value, sizeof value - 1) > 0)
    system(value); // expect: command-injection
}
