#include <assert.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

static size_t squeeze(const char *text, unsigned char *packed, size_t room) {
  z_stream stream;
  stream.zalloc = Z_NULL;
  stream.zfree = Z_NULL;
  stream.opaque = Z_NULL;
  if (deflateInit(&stream, Z_BEST_SPEED) != Z_OK)
    return 0;
  stream.next_in = (unsigned char *)text;
  stream.avail_in = strlen(text);
  stream.next_out = packed;
  stream.avail_out = room;
  int status = deflate(&stream, Z_FINISH);
  deflateEnd(&stream);
  return status == Z_STREAM_END ? stream.total_out : 0;
}

static size_t expand_in_pieces(unsigned char *packed, size_t size) {
  unsigned char piece[4];
  size_t total = 0;
  z_stream stream = {.next_in = packed, .avail_in = size};
  if (inflateInit(&stream) != Z_OK)
    return 0;
  int status;
  do {
    stream.next_out = piece;
    stream.avail_out = sizeof piece;
    status = inflate(&stream, Z_NO_FLUSH);
    total += sizeof piece - stream.avail_out;
  } while (status == Z_OK);
  inflateEnd(&stream);
  inflateEnd(&stream);
  return total;
}

static int whole_buffers(void) {
  uLongf size = compressBound(6), length = 6;
  unsigned char *packed = malloc(size);
  char text[6];
  int same = packed && compress(packed, &size, (const Bytef *)"hello", 6) == Z_OK &&
             uncompress((Bytef *)text, &length, packed, size) == Z_OK && strcmp(text, "hello") == 0;
  free(packed);
  return same && crc32(0, Z_NULL, 0) == 0;
}

static int through_a_file(void) {
  int fd = open("sound.gz", O_WRONLY | O_CREAT | O_TRUNC, 0600);
  if (fd < 0)
    return 0;
  gzFile file = gzdopen(fd, "wb");
  if (!file) {
    close(fd);
    return 0;
  }
  gzprintf(file, "%d lines\n", 1);
  gzclose(file);

  char line[16];
  file = gzopen("sound.gz", "rb");
  if (!file)
    return 0;
  int count = gzread(file, line, sizeof line - 1);
  gzclose(file);
  if (count < 0)
    return 0;
  line[count] = 0;
  return strcmp(line, "1 lines\n") == 0;
}

int main(void) {
  unsigned char packed[64];
  size_t size = squeeze("hello, world", packed, sizeof packed);
  assert(size > 0 && expand_in_pieces(packed, size) == 12);
  assert(whole_buffers() && through_a_file());
  return 0;
}
