#include <stdlib.h>
char *gets(char *);

char first_letter(char *answer) {
  if (!gets(answer)) // expect: out-of-bounds
    return 0;
  return answer[0];
}

void obey(char *answer) {
  if (gets(answer)) // expect: out-of-bounds
    system(answer); // expect: command-injection
}
