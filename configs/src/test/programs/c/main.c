#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv, char **envp) {
  if (argc < 2)
    return 2;
  FILE *input = fopen(argv[1], "r"); // The user may open their own files.
  if (input)
    fclose(input);
  free(calloc(argc, sizeof(int)));
  printf(argv[1]); // expect: format-string
  return system(envp[0]); // expect: command-injection
}
