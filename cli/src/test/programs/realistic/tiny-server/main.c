#include "server.h"
#include <errno.h>
#include <netinet/in.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static int receive(struct request *request) {
  char chunk[256];
  do {
    ssize_t count = recv(request->peer, chunk, sizeof chunk, 0);
    if (count <= 0 || buffer_append(&request->raw, chunk, count) != 0)
      return -1;
  } while (!strstr(request->raw.data, "\r\n\r\n"));
  return 0;
}

static int parse(struct request *request) {
  char *rest, *method = strtok_r(request->raw.data, " ", &rest);
  if (!method || strlen(method) >= sizeof request->method || !(request->path = strtok_r(NULL, " ", &rest)))
    return -1;
  strcpy(request->method, method);
  char *mark = strchr(request->path, '?');
  if (mark)
    *mark = 0;
  request->query = mark ? mark + 1 : "";
  return 0;
}

static void serve(int peer) {
  struct request request = {.peer = peer};
  if (receive(&request) == 0 && parse(&request) == 0)
    for (const struct route *route = routes; route->path; route++)
      if (strcmp(route->path, request.path) == 0) {
        route->handle(&request);
        break;
      }
  buffer_clear(&request.raw);
}

int main(void) {
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = htons(8080)};
  int listener = socket(AF_INET, SOCK_STREAM, 0);
  if (listener < 0)
    return 1;
  if (bind(listener, (struct sockaddr *)&address, sizeof address) == 0 && listen(listener, 8) == 0)
    for (;;) {
      int peer = accept(listener, NULL, NULL);
      if (peer < 0 && errno == EINTR)
        continue;
      if (peer < 0)
        break;
      serve(peer);
      close(peer);
    }
  perror("server");
  close(listener);
  return 1;
}
