#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

struct visitor { int fd; };

FILE *requested(struct visitor *visitor) {
  char name[64] = {0};
  if (shutdown(visitor->fd, SHUT_WR) != 0 || read(visitor->fd, name, sizeof name - 1) <= 0)
    return NULL;
  return fopen(name, "r"); // expect: path-traversal
}

FILE *requested_fixed(struct visitor *visitor) {
  char name[64] = {0};
  if (shutdown(visitor->fd, SHUT_WR) != 0 || read(visitor->fd, name, sizeof name - 1) <= 0)
    return NULL;
  return fopen(strcmp(name, "news") == 0 ? "news.txt" : "help.txt", "r");
}
