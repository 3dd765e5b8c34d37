#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define RECEIVE(name) char name[64] = ""; if (recv(peer, name, sizeof name - 1, 0) <= 0) return

void no_parent(int peer) {
  RECEIVE(path);
  if (strstr(path, "..")) {
    unlink(path); // expect: path-traversal
    return;
  }
  unlink(path);
  system(path); // expect: command-injection
}

void other_part(int peer) {
  RECEIVE(path);
  if (!strstr(path, "~"))
    unlink(path); // expect: path-traversal
}

void no_slash(int peer) {
  RECEIVE(name);
  if (!strchr(name, '/'))
    unlink(name);
}

void no_shell_characters(int peer) {
  RECEIVE(word);
  if (!strpbrk(word, ";&|`$<>()\n"))
    system(word);
}

void too_few_shell_characters(int peer) {
  RECEIVE(word);
  if (!strpbrk(word, ";&"))
    system(word); // expect: command-injection
}

void only_letters(int peer) {
  RECEIVE(word);
  if (strspn(word, "abcdefghijklmnopqrstuvwxyz") == strlen(word))
    system(word);
}

void last_part_as_a_folder(int peer) {
  RECEIVE(user);
  char path[128], *name = basename(user);
  if (strcmp(name, "..") == 0)
    return;
  snprintf(path, sizeof path, "/srv/%s/config", name);
  unlink(path);
}
