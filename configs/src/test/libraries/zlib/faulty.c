#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>
#include <zlib.h>

int lost_on_error(unsigned char *packed, unsigned size) {
  unsigned char piece[4];
  z_stream stream = {.next_in = packed, .avail_in = size, .next_out = piece, .avail_out = sizeof piece};
  if (inflateInit(&stream) != Z_OK) // expect: zlib-stream-leak
    return -1;
  if (inflate(&stream, Z_NO_FLUSH) < 0)
    return -1;
  return inflateEnd(&stream);
}

void other_direction(void) {
  z_stream stream = {0};
  if (deflateInit(&stream, 1) == Z_OK)
    inflateEnd(&stream); // expect: zlib-stream-wrong-release
}

int allocator_not_set(void) {
  z_stream stream;
  deflateInit(&stream, 1); // expect: uninitialized-value
  return deflateEnd(&stream);
}

int after_the_end(z_stream *stream) {
  deflateEnd(stream);
  return deflate(stream, Z_FINISH); // expect: zlib-stream-order
}

int room_overstated(z_stream *stream) {
  unsigned char piece[4];
  stream->next_out = piece;
  stream->avail_out = 64;
  return inflate(stream, Z_NO_FLUSH); // expect: out-of-bounds
}

void verdict_ignored(const Bytef *packed, uLong size) {
  char text[6];
  uLongf length = sizeof text;
  uncompress((Bytef *)text, &length, packed, size); // expect: unused-result
}

void runs_what_was_packed(int peer, z_stream *stream) {
  unsigned char packed[64];
  char command[64] = "";
  if (recv(peer, packed, sizeof packed, 0) != sizeof packed)
    return;
  stream->next_in = packed;
  stream->avail_in = sizeof packed;
  stream->next_out = (Bytef *)command;
  stream->avail_out = sizeof command - 1;
  if (inflate(stream, Z_FINISH) == Z_STREAM_END)
    system(command); // expect: command-injection
}

int file_lost(void) {
  gzFile file = gzopen("a.gz", "rb"); // expect: zlib-file-leak
  return file && gzdirect(file);
}

void terminates_full_buffer(gzFile file) {
  char line[16];
  int count = gzread(file, line, sizeof line);
  if (count >= 0)
    line[count] = 0; // expect: out-of-bounds
}

void descriptor_closed_again(int fd) {
  gzFile file = gzdopen(fd, "rb");
  if (!file)
    return;
  gzclose(file);
  gzclose(file); // expect: zlib-file-double-release
}
