#define _GNU_SOURCE
#include <assert.h>
#include <dirent.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <pthread.h>
#include <pwd.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

static size_t memory_stream(void) {
  char *text;
  size_t size;
  FILE *stream = open_memstream(&text, &size);
  if (!stream)
    return 0;
  fputs("abc", stream);
  fclose(stream);
  size_t length = strlen(text);
  free(text);
  return length == size ? size : 0;
}

static int lists(void) {
  struct dirent **entries;
  int count = scandir("/", &entries, NULL, alphasort);
  for (int i = 0; i < count; i++)
    free(entries[i]);
  if (count >= 0)
    free(entries);

  glob_t paths;
  if (glob("/dev/nul?", 0, NULL, &paths) == 0) {
    glob("/dev/zer?", GLOB_APPEND, NULL, &paths);
    globfree(&paths);
  }
  regex_t pattern;
  if (regcomp(&pattern, "a", REG_NOSUB) != 0)
    return 0;
  int found = regexec(&pattern, "a", 0, NULL, 0) == 0;
  regfree(&pattern);
  char *word;
  if (sscanf("a", "%ms", &word) == 1)
    free(word);
  return found && count > 0;
}

static int whole_file(void) {
  FILE *file = tmpfile();
  if (!file)
    return 0;
  fputs("abc", file);
  rewind(file);
  struct stat status;
  fstat(fileno(file), &status);
  char *text = malloc(status.st_size + 1);
  if (text)
    text[fread(text, 1, status.st_size, file)] = 0;
  int same = text && strcmp(text, "abc") == 0;
  free(text);
  fclose(file);
  return same;
}

static int last_part(void) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_DGRAM, 0, ends) != 0)
    return 0;
  send(ends[0], "../../nothing", 13, 0);
  char name[32] = "", path[64];
  ssize_t size = recv(ends[1], NULL, 0, MSG_PEEK | MSG_TRUNC);
  if (size > 0 && size < sizeof name && recv(ends[1], name, size, 0) > 0) {
    snprintf(path, sizeof path, "/dev/null/%s", basename(name));
    unlink(path);
  }
  close(ends[0]);
  close(ends[1]);
  return size == 13;
}

static int locks(void) {
  pthread_mutex_t lock = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
  pthread_mutex_lock(&lock);
  if (pthread_mutex_lock(&lock) == 0)
    pthread_mutex_unlock(&lock);
  pthread_mutex_unlock(&lock);
  return pthread_mutex_destroy(&lock) == 0;
}

int main(void) {
  struct passwd entry, *found;
  char room[4096], name[4];
  if (getpwuid_r(0, &entry, room, sizeof room, &found) == 0 && found)
    assert(found->pw_uid == 0);
  assert(memccpy(name, "ab", 0, 64) == name + 3);
  assert(memory_stream() == 3 && lists() && whole_file() && last_part() && locks());
  if (open("/dev/null", O_RDONLY) >= 0)
    closefrom(3);
  return 0;
}
