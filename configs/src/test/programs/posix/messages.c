// <err.h>, <error.h>, <syslog.h> and <dlfcn.h>
#include <dlfcn.h>
#include <err.h>
#include <error.h>
#include <stdlib.h>
#include <syslog.h>

void logged(void) {
  const char *user = getenv("USER");
  syslog(LOG_INFO, "%s", user);
  syslog(LOG_INFO, user); // expect: format-string
  warnx(user); // expect: format-string
}

int fatal(int *cell, int count) {
  if (!cell)
    err(1, NULL);
  if (count == 0)
    error(1, 0, "nothing to share");
  return *cell / count;
}

int not_fatal(int count) {
  if (count == 0)
    error(0, 0, "nothing to share");
  return 100 / count; // expect: division-by-zero
}

void *plugin(void) { return dlopen(getenv("PLUGIN"), RTLD_NOW); } // expect: untrusted-search-path
void *the_program_itself(void) { return dlopen(NULL, RTLD_NOW); }
void unchecked(void) { dlclose(dlopen("libm.so.6", RTLD_NOW)); } // expect: null-argument
