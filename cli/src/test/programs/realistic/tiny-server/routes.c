#include "server.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

static int ping(struct request *request) {
  char command[128];
  snprintf(command, sizeof command, "ping -c1 %s", request->query);
  return system(command); // expect: command-injection
}

static int download(struct request *request) {
  char chunk[512];
  FILE *file = fopen(request->query, "rb"); // expect: path-traversal
  if (!file)
    return -1;
  for (size_t count; (count = fread(chunk, 1, sizeof chunk, file)) > 0;)
    if (write(request->peer, chunk, count) < 0)
      break;
  return fclose(file);
}

static int remark(struct request *request) {
  syslog(LOG_INFO, request->query); // expect: format-string
  return 0;
}

static int greet(struct request *request) {
  char name[32];
  snprintf(name, sizeof name, "%s", request->query);
  return dprintf(request->peer, "Hello, %s\n", name);
}

static int uptime(struct request *request) {
  return system(strcmp(request->query, "short") == 0 ? "uptime -p" : "uptime");
}

const struct route routes[] = {
    {"/uptime", uptime}, {"/ping", ping}, {"/download", download}, {"/remark", remark}, {"/greet", greet}, {NULL, NULL}};
