#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void listed(const char *path) {
  char name[256];
  DIR *folder = opendir(path);
  if (!folder)
    return;
  for (struct dirent *entry; (entry = readdir(folder));) {
    strcpy(name, entry->d_name);
    system(name); // expect: command-injection
  }
  closedir(folder);
}

void unchecked(void) { closedir(opendir(".")); } // expect: null-argument
int no_entry(DIR *folder) { return readdir(folder)->d_type; } // expect: null-dereference

int exists(const char *path) {
  if (opendir(path)) // expect: directory-leak
    return 1;
  return 0;
}

void used_after_closing(DIR *folder) {
  closedir(folder);
  rewinddir(folder); // expect: directory-use-after-release
}

void closed_twice(DIR *folder) {
  closedir(folder);
  closedir(folder); // expect: directory-double-release
}

void takes_the_descriptor_over(void) {
  int fd = open(".", O_RDONLY);
  if (fd < 0)
    return;
  DIR *folder = fdopendir(fd);
  if (folder)
    closedir(folder);
  else
    close(fd);
}
