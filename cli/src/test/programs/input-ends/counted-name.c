// A scanner counts a word beside its cursor, starts anew at a prefix, and hands the word to a callback.
#include <string.h>

struct scanner {
  const char *at;
  const char *end;
  void (*word)(void *, const char *, int);
  void *user;
};

struct entry {
  char word[64];
  int uses;
};

static void keep(void *user, const char *text, int length) {
  struct entry *entry = user;
  memcpy(entry->word, text, length); // expect: out-of-bounds
}

static void keep_cut(void *user, const char *text, int length) {
  struct entry *entry = user;
  memcpy(entry->word, text, length < 64 ? length : 64);
}

static void words(struct scanner *s) {
  while (s->at < s->end - 1) {
    if (*s->at != '$') {
      s->at++;
      continue;
    }
    int count = 0;
    const char *word = ++s->at;
    while (*s->at != ' ' && *s->at != ';') {
      count++;
      s->at++;
      if (s->at >= s->end)
        return;
      if (*s->at == '.') {
        count = 0;
        word = ++s->at;
        if (s->at >= s->end)
          return;
      }
    }
    if (count > 0)
      s->word(s->user, word, count);
  }
}

void scan_whole(const char *text, int size, struct entry *entry) {
  struct scanner s = {text, text + size, keep, entry};
  words(&s);
}

void scan_cut(const char *text, int size, struct entry *entry) {
  struct scanner s = {text, text + size, keep_cut, entry};
  words(&s);
}
