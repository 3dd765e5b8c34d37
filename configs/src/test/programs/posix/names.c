// <libgen.h>, <strings.h>, <regex.h>, <wordexp.h> and <pwd.h>
#include <libgen.h>
#include <pwd.h>
#include <regex.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/socket.h>
#include <unistd.h>
#include <wordexp.h>

void last_part_only(int peer) {
  char path[64] = "";
  if (recv(peer, path, sizeof path - 1, 0) <= 0)
    return;
  char *name = basename(path);
  unlink(name);
  system(name); // expect: command-injection
}

void cleared(void) {
  char key[16];
  bzero(key, 32); // expect: out-of-bounds
}

int matched(const regex_t *pattern, const char *text) {
  regmatch_t groups[2];
  if (regexec(pattern, text, 0, NULL, 0) == 0 && regexec(pattern, text, 2, groups, 0) == 0)
    return groups[1].rm_so;
  return regexec(pattern, text, 3, groups, 0); // expect: out-of-bounds
}

void expanded(wordexp_t *words) {
  wordexp(getenv("FILES"), words, WRDE_NOCMD);
  wordexp(getenv("FILES"), words, 0); // expect: command-injection
}

const char *home(void) { return getpwuid(getuid())->pw_dir; } // expect: null-dereference
