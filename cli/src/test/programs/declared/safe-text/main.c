#include <string.h>
const char *peer_text(void);
void open_below(const char *path);
void run(const char *command);

void dots(void) {
  const char *text = peer_text();
  if (strstr(text, "..") == NULL) {
    open_below(text);
    run(text); // expect: shell
  } else
    open_below(text); // expect: climbs
}
void something_else(void) {
  const char *text = peer_text();
  if (!strstr(text, "x"))
    open_below(text); // expect: climbs
}
void refused(void) {
  const char *text = peer_text();
  if (!strpbrk(text, ";|&"))
    run(text);
}
void too_few_refused(void) {
  const char *text = peer_text();
  if (!strpbrk(text, ";"))
    run(text); // expect: shell
}
void whole_length(void) {
  const char *text = peer_text();
  if (strspn(text, "abc") == strlen(text))
    run(text);
}
void ends_there(void) {
  const char *text = peer_text();
  if (text[strspn(text, "abc")] == 0)
    run(text);
}
void only_the_start(void) {
  const char *text = peer_text();
  if (strspn(text, "abc") > 0)
    run(text); // expect: shell
}
