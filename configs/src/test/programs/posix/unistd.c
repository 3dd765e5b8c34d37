#include <getopt.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

void listed(void) { execl("/bin/sh", "sh", "-c", getenv("JOB"), (char *)NULL); } // expect: command-injection
void fixed(void) { execlp("date", "date", "-u", (char *)NULL); }

void in_a_vector(void) {
  char *arguments[] = {"sh", "-c", getenv("JOB"), NULL};
  pid_t child;
  posix_spawn(&child, "/bin/sh", NULL, NULL, arguments, environ); // expect: command-injection
  execv("/bin/sh", arguments); // expect: command-injection
}

void the_whole_environment(void) { printf(environ[0]); } // expect: format-string

int options(int count, char **arguments) {
  static int seen[256];
  int letter;
  while ((letter = getopt(count, arguments, "c:")) != -1) {
    seen[letter]++;
    if (letter == 'c')
      system(optarg); // expect: command-injection
  }
  return seen['c'];
}

void privileges(void) {
  if (setgid(getgid()) != 0)
    _exit(1);
  setuid(getuid()); // expect: unused-result
}

void names(void) {
  char host[64] = "";
  gethostname(host, sizeof host - 1);
  printf(host); // expect: format-string
  printf(getlogin()); // expect: format-string
}

int status_of(pid_t child) {
  int status;
  wait(NULL);
  return waitpid(child, &status, 0) == child ? WEXITSTATUS(status) : -1;
}
