#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <netdb.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

void the_old_pointer(void) {
  char *text = malloc(8), *larger = realloc(text, 16);
  if (larger && text)
    text[0] = 0; // expect: memory-use-after-release
  free(larger ? larger : text);
}
void advanced_before_release(const char *given) {
  char *text = strdup(given);
  if (!text)
    return;
  while (*text == ' ')
    text++;
  free(text); // expect: memory-wrong-release
}
void a_token_of_released_memory(const char *given) {
  char *text = strdup(given), *comma = text ? strchr(text, ',') : NULL;
  free(text);
  if (comma)
    puts(comma + 1); // expect: memory-use-after-release
}
void printed_after_release(char *text) {
  free(text);
  printf("%p\n", (void *)text);
  printf("%s\n", text); // expect: memory-use-after-release
}
char *returned_after_release(char *text) {
  free(text);
  return text; // expect: memory-use-after-release
}
void not_from_the_heap(int choice) {
  char local[8], *text = choice ? local : malloc(8);
  free(text); // expect: memory-wrong-release
}
void small_on_the_stack(size_t size) {
  char local[64], *text = size <= sizeof local ? local : malloc(size);
  if (text != local)
    free(text);
}
void from_the_environment(void) { free(getenv("HOME")); } // expect: memory-wrong-release
void formatted(void) {
  char *text;
  if (asprintf(&text, "%d", 1) >= 0) // expect: memory-leak
    puts(text);
}
void a_line(FILE *file) {
  char *line = NULL;
  size_t size = 0;
  while (getline(&line, &size, file) > 0) // expect: memory-leak
    puts(line);
}
struct pair { char *first, *second; };
struct pair *half_built(void) {
  struct pair *pair = malloc(sizeof *pair); // expect: memory-leak
  if (!pair)
    return NULL;
  if (!(pair->first = strdup("a")) || access("b", R_OK))
    return pair->first ? (free(pair->first), NULL) : (free(pair), NULL);
  return pair;
}
void the_owner_first(struct pair *pair) {
  free(pair);
  free(pair->first); // expect: memory-use-after-release
}
void a_shallow_copy(struct pair *pair) {
  struct pair copy = *pair;
  free(pair->first);
  free(copy.first); // expect: memory-double-release
}
struct block { size_t size; char bytes[]; };
char *behind_a_header(size_t size) {
  struct block *block = malloc(sizeof *block + size);
  return block ? block->bytes : NULL;
}
void and_back(void) {
  char *bytes = behind_a_header(8);
  if (bytes)
    free(bytes - sizeof(struct block));
}
void copied_out(char **out) {
  char *text = malloc(4);
  memcpy(out, &text, sizeof text);
}
void kept_by_the_library(void) { putenv(strdup("A=b")); setvbuf(stdout, malloc(BUFSIZ), _IOFBF, BUFSIZ); }

void the_second_open_fails(void) {
  FILE *in = fopen("a", "r"), *out; // expect: stream-leak
  if (!in || !(out = fopen("b", "w")))
    return;
  fclose(in);
  fclose(out);
}
void closed_beneath_its_stream(void) {
  int descriptor = open("a", O_RDONLY);
  FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "r");
  if (file)
    fclose(file);
  if (descriptor >= 0)
    close(descriptor); // expect: descriptor-double-release
}
void a_pipe_closed_as_a_file(void) {
  FILE *output = popen("date", "r");
  if (output)
    fclose(output); // expect: stream-wrong-release
}
void a_stream_freed(void) {
  FILE *file = fopen("a", "r");
  if (file)
    free(file); // expect: memory-wrong-release
}
void redirected(void) { freopen("log", "w", stdout); puts("a"); }
void a_connection_refused(const struct sockaddr *address) {
  int peer = socket(AF_INET, SOCK_STREAM, 0); // expect: descriptor-leak
  if (peer < 0 || connect(peer, address, sizeof *address) < 0)
    return;
  close(peer);
}
int each_address_in_turn(void) {
  struct addrinfo *all, *one;
  int peer = -1;
  if (getaddrinfo("localhost", "80", NULL, &all))
    return -1;
  for (one = all; one; one = one->ai_next) {
    if ((peer = socket(one->ai_family, one->ai_socktype, 0)) == -1)
      continue;
    if (connect(peer, one->ai_addr, one->ai_addrlen) == 0)
      break;
    close(peer);
  }
  freeaddrinfo(all);
  return one ? peer : -1;
}
void an_entry_outlives_nothing(void) {
  DIR *folder = opendir("."); // expect: directory-leak
  if (!folder || !readdir(folder))
    return;
  closedir(folder);
}

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int count;
static void bump(void) {
  pthread_mutex_lock(&lock); // expect: mutex-order
  count++;
  pthread_mutex_unlock(&lock);
}
void locked_again_by_a_callee(void) {
  pthread_mutex_lock(&lock);
  bump();
}
void tried(void) {
  if (pthread_mutex_trylock(&lock) == 0)
    pthread_mutex_unlock(&lock);
  pthread_mutex_lock(&lock);
  pthread_mutex_unlock(&lock);
}
void a_recursive_mutex(pthread_mutex_t *mutex) {
  pthread_mutexattr_t kind;
  pthread_mutexattr_init(&kind);
  pthread_mutexattr_settype(&kind, PTHREAD_MUTEX_RECURSIVE);
  pthread_mutex_init(mutex, &kind);
  pthread_mutex_lock(mutex);
  pthread_mutex_lock(mutex);
}
void each_of_many(pthread_mutex_t *all, int many) {
  for (int i = 0; i < many; i++)
    pthread_mutex_lock(&all[i]);
  for (int i = 0; i < many; i++)
    pthread_mutex_unlock(&all[i]);
}
