#include <ctype.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

void formatted(void) {
  char name[32], command[64];
  if (!fgets(name, sizeof name, stdin))
    return;
  snprintf(command, sizeof command, "id %s", name);
  system(command); // expect: command-injection
  printf(name); // expect: format-string
}

void copied(void) {
  char word[4];
  strcpy(word, "abc");
  strcat(word, "d"); // expect: out-of-bounds
}

int lowered(void) { return tolower(getchar()); }

void served(int listener) {
  char path[64];
  struct sockaddr_in peer;
  socklen_t length = sizeof peer;
  int client = accept(listener, (struct sockaddr *)&peer, &length);
  if (client < 0)
    return;
  ssize_t count = read(client, path, sizeof path - 1);
  close(client);
  if (count <= 0)
    return;
  path[count] = 0;
  close(open(path, O_RDONLY)); // expect: path-traversal
}
