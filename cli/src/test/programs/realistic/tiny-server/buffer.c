#include "server.h"
#include <stdlib.h>
#include <string.h>

static int reserve(struct buffer *buffer, size_t needed) {
  if (needed <= buffer->capacity)
    return 0;
  if (needed > 1 << 20)
    return -1;
  size_t capacity = buffer->capacity ? buffer->capacity : 64;
  while (capacity < needed)
    capacity *= 2;
  char *data = realloc(buffer->data, capacity);
  if (!data)
    return -1;
  buffer->data = data;
  buffer->capacity = capacity;
  return 0;
}

int buffer_append(struct buffer *buffer, const char *bytes, size_t count) {
  if (reserve(buffer, buffer->length + count + 1) != 0)
    return -1;
  memcpy(buffer->data + buffer->length, bytes, count);
  buffer->length += count;
  buffer->data[buffer->length] = 0;
  return 0;
}

void buffer_clear(struct buffer *buffer) {
  free(buffer->data);
  memset(buffer, 0, sizeof *buffer);
}
