#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static int from_peer(int peer) {
  int value = 0;
  recv(peer, &value, sizeof value, 0);
  return value;
}
static int table[16];

int one_end_tested(int peer) {
  int index = from_peer(peer);
  return index < 16 ? table[index] : 0; // expect: out-of-bounds
}
int off_by_one(int peer) {
  unsigned index = from_peer(peer);
  return index <= 16 ? table[index] : 0; // expect: out-of-bounds
}
int tested_as_unsigned(int peer) {
  int index = from_peer(peer);
  return (unsigned)index < 16 ? table[index] : 0;
}
int masked(int peer) { return table[from_peer(peer) & 15] + table[(unsigned)from_peer(peer) >> 28]; }
int a_signed_remainder(int peer) { return table[from_peer(peer) % 16]; } // expect: out-of-bounds
int clamped(int peer) {
  int index = from_peer(peer);
  return table[index < 0 ? 0 : index > 15 ? 15 : index];
}
int asserted(int peer) {
  int index = from_peer(peer);
  assert(index >= 0 && index < 16);
  return table[index];
}
int declared_unreachable(int peer) {
  unsigned index = from_peer(peer);
  if (index >= 16)
    __builtin_unreachable();
  return table[index];
}
int by_a_switch(int peer) {
  int index = from_peer(peer);
  switch (index) {
  case 1: case 2: case 15: return table[index];
  default: return 0;
  }
}
static int in_range(int index) { return index >= 0 && index < 16; }
int by_a_helper(int peer) {
  int index = from_peer(peer);
  return in_range(index) ? table[index] : 0;
}
int joined_without_a_branch(int peer) {
  int index = from_peer(peer);
  return (index < 0) | (index > 15) ? 0 : table[index];
}
int unknown_size_no_bound(int peer, int *cells) { return cells[from_peer(peer)]; } // expect: out-of-bounds
int unknown_size_bound_by_type(int peer, int *cells) { return cells[(uint8_t)from_peer(peer)]; }
int unknown_size_bound_by_count(int peer, int *cells, size_t count) {
  size_t index = from_peer(peer);
  return index < count ? cells[index] : 0;
}
int a_remainder_of_the_count(int peer, size_t count) {
  int *cells = count && count < 1000 ? calloc(count, sizeof *cells) : NULL;
  int value = cells ? cells[(size_t)from_peer(peer) % count] : 0;
  free(cells);
  return value;
}

void a_loop_one_too_far(void) {
  int cells[100];
  for (int i = 0; i <= 100; i++)
    cells[i] = i; // expect: out-of-bounds
}
void a_loop_downwards(void) {
  int cells[100];
  for (int i = 99; i >= -1; i--)
    cells[i] = i; // expect: out-of-bounds
}
void a_pointer_loop(void) {
  int cells[100];
  for (int *cell = cells; cell <= cells + 100; cell++)
    *cell = 0; // expect: out-of-bounds
}
void a_loop_over_the_heap(size_t count) {
  int *cells = malloc(count * sizeof *cells);
  if (!cells)
    return;
  for (size_t i = 0; i <= count; i++)
    cells[i] = 0; // expect: out-of-bounds
  free(cells);
}
void a_loop_of_untrusted_length(int peer) {
  int count = from_peer(peer);
  for (int i = 0; i < count; i++)
    table[i] = 0; // expect: out-of-bounds
}
void a_loop_of_bounded_length(int peer) {
  int count = from_peer(peer);
  for (int i = 0; i < count && i < 16; i++)
    table[i] = 0;
  if (count <= 16)
    while (count-- > 0)
      table[count] = 1;
}
void rows_and_columns(void) {
  int grid[4][8];
  for (int row = 0; row < 8; row++)
    for (int column = 0; column < 4; column++)
      grid[row][column] = 0; // expect: out-of-bounds
}
void a_line_read_with_care(void) {
  char line[32];
  int c, length = 0;
  while ((c = getchar()) != EOF && c != '\n' && length < 31)
    line[length++] = c;
  line[length] = 0;
  puts(line);
}

void records_in_a_datagram(int peer) {
  unsigned char data[512], value[256];
  ssize_t size = recv(peer, data, sizeof data, 0);
  for (ssize_t at = 0; at + 2 <= size;) {
    size_t length = data[at + 1];
    if (at + 2 + (ssize_t)length > size)
      return;
    memcpy(value, data + at + 2, length);
    at += 2 + length;
  }
}
void an_echo_of_the_claimed_length(int peer) {
  unsigned char data[512];
  if (recv(peer, data, sizeof data, 0) < 2)
    return;
  write(peer, data + 2, data[0] << 8 | data[1]); // expect: out-of-bounds
}
void a_negative_length(int peer, const char *from) {
  char to[64];
  int length = from_peer(peer);
  if (length <= 64)
    memcpy(to, from, length); // expect: out-of-bounds
}
void a_length_that_wraps_below_zero(int peer, const char *from) {
  char to[64];
  unsigned length = from_peer(peer);
  if (length <= 64)
    memcpy(to, from, length - 4); // expect: out-of-bounds
}
void allocated_to_fit(int peer) {
  uint16_t length = from_peer(peer);
  char *text = malloc(length + 1);
  if (!text)
    return;
  recv(peer, text, length, 0);
  text[length] = 0;
  free(text);
}
void no_room_for_the_terminator(const char *name) {
  char *copy = malloc(strlen(name));
  if (copy)
    strcpy(copy, name); // expect: out-of-bounds
  free(copy);
}
void joined_to_fit(void) {
  const char *home = getenv("HOME"), *name = getenv("NAME");
  if (!home || !name)
    return;
  char *path = malloc(strlen(home) + strlen(name) + 2), small[64];
  if (path) {
    strcpy(path, home);
    strcat(strcat(path, "/"), name);
    sprintf(path, "%s/%s", home, name);
  }
  free(path);
  if (strlen(home) < sizeof small)
    strcpy(small, home);
  if (strlen(name) <= sizeof small)
    strcpy(small, name); // expect: out-of-bounds
}
void the_newline_is_cut(void) {
  char line[64], key[64];
  if (!fgets(line, sizeof line, stdin))
    return;
  line[strcspn(line, "\n")] = 0;
  size_t length = strlen(line);
  while (length > 0 && line[length - 1] == ' ')
    line[--length] = 0;
  char *sign = strchr(line, '=');
  if (sign) {
    memcpy(key, line, sign - line);
    key[sign - line] = 0;
    strcpy(key, sign + 1);
  }
}
struct account { char name[8]; int admin; };
void past_a_field(struct account *account) {
  strcpy(account->name, "administrator"); // expect: out-of-bounds
}

int a_divisor(int peer) {
  int count = from_peer(peer), share = count ? 100 / count : 0;
  if (count > 0)
    share += 100 / (count + 1u);
  return count ? share % (count - 1) : 0; // expect: division-by-zero
}
