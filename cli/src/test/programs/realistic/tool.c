#define _GNU_SOURCE
#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

char *read_whole(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file)
    return NULL;
  char *text = NULL;
  long size;
  if (fseek(file, 0, SEEK_END) == 0 && (size = ftell(file)) >= 0 && (text = malloc(size + 1))) {
    rewind(file);
    text[fread(text, 1, size, file)] = 0;
  }
  fclose(file);
  return text;
}

static char *trim(char *text) {
  while (isspace((unsigned char)*text))
    text++;
  char *end = text + strlen(text);
  while (end > text && isspace((unsigned char)end[-1]))
    end--;
  *end = 0;
  return text;
}

struct setting { char key[32], *value; };
int read_settings(FILE *file, struct setting *settings, int most) {
  char *line = NULL;
  size_t size = 0;
  int count = 0;
  for (ssize_t length; count < most && (length = getline(&line, &size, file)) != -1;) {
    if (length > 0 && line[length - 1] == '\n')
      line[length - 1] = 0;
    char *sign = strchr(line, '=');
    if (!sign || *line == '#')
      continue;
    *sign = 0;
    strncpy(settings[count].key, trim(line), sizeof settings->key - 1);
    settings[count].key[sizeof settings->key - 1] = 0;
    settings[count++].value = strdup(trim(sign + 1));
  }
  free(line);
  return count;
}

void count_words(void) {
  char line[256], *words[16];
  unsigned counts[UCHAR_MAX + 1] = {0};
  while (fgets(line, sizeof line, stdin)) {
    int found = 0;
    for (char *word = strtok(line, " \n"); word && found < 15; word = strtok(NULL, " \n"))
      words[found++] = word;
    words[found] = NULL;
    for (int i = 0; i < found; i++)
      counts[(unsigned char)words[i][0]]++;
  }
  printf("%u\n", counts['a']);
}

void as_hex(void) {
  unsigned char bytes[16];
  char text[2 * sizeof bytes + 1];
  size_t count = fread(bytes, 1, sizeof bytes, stdin);
  for (size_t i = 0; i < count; i++) {
    text[2 * i] = "0123456789abcdef"[bytes[i] >> 4];
    text[2 * i + 1] = "0123456789abcdef"[bytes[i] & 15];
  }
  text[2 * count] = 0;
  puts(text);
  for (size_t i = 0; i < count; i++)
    sprintf(text + 2 * i, "%02x", bytes[i]);
}

long size_of_tree(const char *folder) {
  DIR *entries = opendir(folder);
  long total = 0;
  if (!entries)
    return 0;
  for (struct dirent *entry; (entry = readdir(entries));) {
    char path[PATH_MAX], name[NAME_MAX + 1];
    struct stat status;
    strcpy(name, entry->d_name);
    if (name[0] != '.' && snprintf(path, sizeof path, "%s/%s", folder, name) < (int)sizeof path && !lstat(path, &status))
      total += S_ISDIR(status.st_mode) ? size_of_tree(path) : status.st_size;
  }
  closedir(entries);
  return total;
}

int last_byte(const char *path) {
  struct stat status;
  int file = open(path, O_RDONLY), last = -1;
  if (file == -1)
    return -1;
  if (fstat(file, &status) == 0 && status.st_size > 0) {
    unsigned char *bytes = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, file, 0);
    if (bytes != MAP_FAILED) {
      last = bytes[status.st_size - 1];
      munmap(bytes, status.st_size);
    }
  }
  close(file);
  return last;
}

FILE *output_of_date(void) {
  int ends[2];
  if (pipe(ends))
    return NULL;
  if (fork() == 0) {
    dup2(ends[1], STDOUT_FILENO);
    close(ends[0]);
    close(ends[1]);
    execlp("date", "date", (char *)NULL);
    _exit(127);
  }
  close(ends[1]);
  FILE *stream = fdopen(ends[0], "r");
  if (!stream)
    close(ends[0]);
  return stream;
}

void detach(void) {
  int nothing = open("/dev/null", O_RDWR);
  if (nothing < 0)
    return;
  close(0);
  dup2(nothing, 0);
  dup2(nothing, 1);
  if (nothing > 2)
    close(nothing);
}

void show(const char *path) {
  FILE *file = path ? fopen(path, "r") : stdin;
  if (!file)
    return;
  for (int c; (c = getc(file)) != EOF;)
    putchar(toupper(c));
  if (file != stdin)
    fclose(file);
}

struct task { struct task *next; void (*work)(void); };
struct pool { pthread_mutex_t lock; pthread_cond_t ready; struct task *tasks; int stopping; };
static void *worker(void *argument) {
  struct pool *pool = argument;
  pthread_mutex_lock(&pool->lock);
  for (;;) {
    while (!pool->tasks && !pool->stopping)
      pthread_cond_wait(&pool->ready, &pool->lock);
    if (pool->stopping)
      break;
    struct task *task = pool->tasks;
    pool->tasks = task->next;
    pthread_mutex_unlock(&pool->lock);
    task->work();
    free(task);
    pthread_mutex_lock(&pool->lock);
  }
  pthread_mutex_unlock(&pool->lock);
  return NULL;
}

void start_pool(void) {
  pthread_t thread;
  struct pool *pool = calloc(1, sizeof *pool);
  if (pool && pthread_create(&thread, NULL, worker, pool) != 0)
    free(pool);
}

int main(int argc, char **argv) {
  long columns = 8;
  int widths[64] = {0};
  for (int option; (option = getopt(argc, argv, "c:")) != -1;) {
    char *end;
    if (option != 'c' || (columns = strtol(optarg, &end, 10)) < 1 || columns > 64 || *end)
      return 2;
  }
  const char *name = strrchr(argv[0], '/');
  printf("%s %s\n", name ? name + 1 : argv[0], argv[argc - 1]);
  for (int i = optind; i < argc; i++)
    widths[(i - optind) % columns] += strlen(argv[i]);
  char **copies = calloc(argc + 1, sizeof *copies);
  for (int i = 0; copies && i < argc; i++)
    copies[i] = argv[i];
  free(copies);
  return widths[columns - 1] / columns;
}
