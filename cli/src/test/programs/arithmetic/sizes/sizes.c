#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

uint32_t wire_u32(void);
uint16_t wire_u16(void);
size_t wire_size(void);
int wire_int(void);
const char *wire_text(void);
void *pool_get(size_t size);
void pool_put(const void *data, size_t size);

struct spool { char *base; int room; uint32_t used, limit, cell; };

void *product(void) {
  uint32_t count = wire_u32();
  uint32_t bytes = count * 12; // expect: integer-overflow "the product of 'count' and 12 too large for an unsigned 32-bit integer"
  return pool_get(bytes); // expect-note: "used as the size of an allocation"
}

void *with_terminator(void) {
  return pool_get(wire_size() + 1); // expect: integer-overflow
}

void *rounded_up(void) {
  uint32_t padded = (wire_u32() + 7) & ~7u; // expect: integer-overflow
  return pool_get(padded);
}

static void *checked_get(size_t size) {
  void *block = pool_get(size);
  if (!block)
    abort();
  return block;
}

void *area(void) {
  int width = wire_u16(), height = wire_u16();
  return checked_get(width * height); // expect: integer-overflow "signed 32-bit"
}

void *by_trusted_cell(struct spool *spool) {
  return pool_get(wire_u32() * spool->cell); // expect: integer-overflow
}

void *cut_short(void) {
  uint16_t total = wire_u16() + 8; // expect: integer-overflow "16-bit"
  return pool_get(total);
}

void *sized_by_the_low_bits(const char *packet) {
  uint32_t length = wire_u32();
  void *copy = pool_get((uint16_t)length); // expect: integer-overflow "the buffer that it sizes"
  pool_put(packet, length);
  return copy;
}

void *limit_after_the_product(void) {
  uint32_t bytes = wire_u32() * 4; // expect: integer-overflow
  return bytes > 4096 ? NULL : pool_get(bytes);
}

void without_header(const char *packet) {
  uint32_t body = wire_u32() - 4; // expect: integer-overflow "negative"
  pool_put(packet, body);
}

void defeated_test(struct spool *spool) {
  uint32_t length = wire_u32();
  if (spool->used + length > spool->limit) // expect: integer-overflow "defeats the test"
    return;
  pool_put(spool->base, length);
}

void test_of_the_low_bits(struct spool *spool) {
  uint32_t length = wire_u32();
  uint16_t low = length; // expect: integer-overflow
  if (low < spool->limit)
    pool_put(spool->base, length);
}

char *signed_room(struct spool *spool) {
  int wanted = wire_int();
  if (wanted < 0)
    return NULL;
  int total = wanted + 64; // expect: integer-overflow
  return total <= spool->room ? spool->base : NULL;
}

int removed_test(void) {
  int length = wire_int();
  return length + 100 < length; // expect: integer-overflow "compilers remove"
}

// The rest is sound.

void *wide_enough(void) { return pool_get((size_t)wire_u32() * 12 + 1); }

void *small_count(struct spool *spool) { return pool_get(wire_u16() * spool->cell); }

void *of_a_string(void) { return pool_get((uint32_t)strlen(wire_text()) * 2 + 1); }

void *constant_limit(void) {
  uint32_t count = wire_u32();
  return count > UINT32_MAX / 12 ? NULL : pool_get(count * 12);
}

void *limit_before_the_use(void) {
  uint32_t count = wire_u32();
  uint32_t bytes = count * 12;
  return count > 1000 ? NULL : pool_get(bytes);
}

void *unknown_limit(struct spool *spool) {
  uint32_t count = wire_u32();
  return count > spool->limit ? NULL : pool_get(count * 12);
}

void *by_quotient(void) {
  uint32_t rows = wire_u32(), columns = wire_u32();
  return !columns || rows > UINT32_MAX / columns ? NULL : pool_get(rows * columns);
}

void *by_other_quotient(void) {
  uint32_t rows = wire_u32();
  return !rows || UINT32_MAX / rows < 12 ? NULL : pool_get(rows * 12);
}

void *divided_back(void) {
  uint32_t rows = wire_u32(), columns = wire_u32();
  uint32_t cells = rows * columns;
  return columns && cells / columns == rows ? pool_get(cells) : NULL;
}

void *by_wider_product(void) {
  uint32_t rows = wire_u32(), columns = wire_u32();
  return (uint64_t)rows * columns > 1000000 ? NULL : pool_get(rows * columns);
}

void *by_high_bits(void) {
  uint32_t rows = wire_u32(), columns = wire_u32();
  return (rows | columns) >> 15 ? NULL : pool_get(rows * columns);
}

void *tested_for_wrapping(void) {
  uint32_t length = wire_u32();
  uint32_t total = length + 16;
  return total < length ? NULL : pool_get(total);
}

void *tested_against_the_constant(void) {
  uint32_t total = wire_u32() + 16;
  return total < 16 ? NULL : pool_get(total);
}

void *by_builtin(void) {
  uint32_t bytes;
  return __builtin_mul_overflow(wire_u32(), 12, &bytes) ? NULL : pool_get(bytes);
}

void tested_by_difference(struct spool *spool) {
  uint32_t length = wire_u32();
  if (length <= spool->limit - spool->used)
    pool_put(spool->base, length);
}

void tested_twice(struct spool *spool) {
  uint32_t length = wire_u32();
  if (spool->used + length > spool->limit || length > spool->limit)
    return;
  pool_put(spool->base, length);
}

void errors_cancel(const char *packet) { pool_put(packet, (uint32_t)wire_u16() - 4 + 8); }

void in_range(const char *packet) {
  uint32_t length = wire_u32();
  if (length - 1 < 64)
    pool_put(packet, length);
}

int hashed(const int *table) {
  uint32_t key = wire_u32();
  return table[(key * 2654435761u) >> 24] + table[(key * 31 + 7) % 61] + table[(key + 1) & 15] + table[(uint8_t)(key + 1)];
}

uint32_t no_amount(void) { return wire_u32() * 3 + wire_int(); }

int from_its_bytes(struct spool *spool) {
  uint8_t high = wire_u16(), low = wire_u16();
  return (high << 24) + low > spool->room;
}

void part_of_a_tested_number(struct spool *spool) {
  uint32_t word = wire_u32();
  if (word + 8 < spool->limit)
    pool_put(spool->base, word & 15);
}

void signed_and_defeated(const char *packet) {
  int length = wire_int();
  if (length < 0 || length + 4 > 256) // expect: integer-overflow "defeats the test"
    return;
  pool_put(packet, length);
}

void *mostly_trusted(const char *start, const char *end) {
  int kept = (int)(end - start) - 1;
  return pool_get(wire_u16() + kept);
}

int next_cell(const int *cells) { return cells[wire_int() + 1]; }

int has_room(struct spool *spool, int wanted) { return spool->room - wire_int() < wanted; }
