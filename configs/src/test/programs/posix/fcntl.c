#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

int without_a_mode(void) { return open("log", O_WRONLY | O_CREAT); } // expect: invalid-argument "O_CREAT"
int with_a_mode(void) { return open("log", O_WRONLY | O_CREAT, 0600); }
int unknown_flags(int flags) { return open("log", flags); }

int lost(void) {
  int fd = open("lock", O_RDWR); // expect: descriptor-leak
  return fd >= 0 && fcntl(fd, F_GETFL) >= 0;
}

void closed_twice(void) {
  int fd = creat("log", 0600);
  if (fd < 0)
    return;
  close(fd);
  close(fd); // expect: descriptor-double-release
}

void used_after_closing(int fd) {
  close(fd);
  write(fd, "x", 1); // expect: descriptor-use-after-release
}

void standard_streams_stay_open(void) {
  int fd = open("/dev/null", O_RDWR);
  if (fd < 0)
    return;
  dup2(fd, STDIN_FILENO);
  if (fd > STDERR_FILENO)
    close(fd);
}

void number_reused(int fd, int other) {
  close(fd);
  dup2(other, fd);
  write(fd, "x", 1);
}

FILE *taken_over_by_a_stream(void) {
  int fd = open("log", O_RDONLY);
  if (fd == -1)
    return NULL;
  FILE *file = fdopen(fd, "r");
  if (!file)
    close(fd);
  return file;
}

int filled_by_ioctl(void) {
  struct winsize size;
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 80;
}
