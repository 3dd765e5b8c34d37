#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void copied(int from, int to) {
  char block[512];
  ssize_t count;
  while ((count = read(from, block, sizeof block)) > 0)
    write(to, block, count);
}

int read_in_full(int fd, char *out) {
  char block[64];
  size_t done = 0;
  while (done < sizeof block) {
    ssize_t count = read(fd, block + done, sizeof block - done);
    if (count <= 0)
      return -1;
    done += count;
  }
  memcpy(out, block, done);
  return 0;
}

void too_much(int fd) {
  char block[64];
  read(fd, block, 128); // expect: out-of-bounds
}

void local_input_may_name_a_file(int fd) {
  char path[64] = "";
  if (read(fd, path, sizeof path - 1) <= 0)
    return;
  unlink(path);
  system(path); // expect: command-injection
}

void link_target(const char *path) {
  char target[64];
  ssize_t length = readlink(path, target, sizeof target);
  if (length >= 0)
    target[length] = 0; // expect: out-of-bounds
}

void working_directory(void) {
  char path[256];
  free(getcwd(NULL, 0));
  if (getcwd(path, sizeof path))
    printf(path); // expect: format-string
}

void working_directory_lost(void) { getcwd(NULL, 0); } // expect: memory-leak

void one_end_lost(void) {
  int ends[2];
  if (pipe(ends) == 0) // expect: descriptor-leak
    close(ends[0]);
}

void both_ends_closed(void) {
  int ends[2];
  if (pipe(ends) != 0)
    return;
  close(ends[0]);
  close(ends[1]);
}

void swapped_arguments(int fd) { lseek(fd, SEEK_SET, 512); } // expect: invalid-argument

int last_of_directory(void) {
  char directory[256];
  return getcwd(directory, sizeof directory) ? directory[strlen(directory) - 1] : 0;
}
