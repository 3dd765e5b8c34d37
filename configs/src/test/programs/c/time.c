#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <threads.h>
#include <time.h>

const char *month(void) {
  static const char *const names[12] = {"January"};
  struct tm fields;
  time_t now;
  time(&now);
  return localtime_r(&now, &fields) ? names[fields.tm_mon] : "";
}

void stamp(const struct tm *fields) {
  char text[16];
  text[strftime(text, sizeof text, "%F", fields)] = 0;
  strftime(text, 32, "%F %T", fields); // expect: out-of-bounds
}

void too_short_for_a_date(const time_t *now) {
  char text[24];
  ctime_r(now, text); // expect: out-of-bounds
}

long elapsed(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + time(NULL);
}

int blocked(void) {
  sigset_t set, previous;
  setlocale(LC_ALL, NULL);
  sigemptyset(&set);
  sigaddset(&set, SIGINT);
  sigprocmask(SIG_BLOCK, &set, NULL);
  sigprocmask(SIG_BLOCK, NULL, &previous);
  return sigismember(&previous, SIGINT);
}

void no_set(void) { sigfillset(NULL); } // expect: null-argument

void standard_mutex(void) {
  mtx_t plain, recursive;
  mtx_init(&recursive, mtx_plain | mtx_recursive);
  mtx_lock(&recursive);
  mtx_lock(&recursive);
  mtx_init(&plain, mtx_plain);
  mtx_lock(&plain);
  mtx_lock(&plain); // expect: mutex-order
}
