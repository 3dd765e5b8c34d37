#include <arpa/inet.h>
#include <byteswap.h>
#include <endian.h>
#include <stdlib.h>
#include <sys/socket.h>

#define RECEIVE(type, name) type name; if (recv(peer, &name, sizeof name, 0) != sizeof name) return 0

void *network_order(int peer) {
  RECEIVE(uint32_t, size);
  return malloc(ntohl(size)); // expect: untrusted-allocation-size
}

void *big_endian(int peer) {
  RECEIVE(uint64_t, size);
  return malloc(be64toh(size)); // expect: untrusted-allocation-size
}

void *little_endian(int peer) {
  RECEIVE(uint32_t, size);
  return malloc(le32toh(size)); // expect: untrusted-allocation-size
}

int swapped_index(int peer, const int *table) {
  RECEIVE(uint32_t, index);
  return table[bswap_32(index)]; // expect: out-of-bounds
}

void *tested_by_another_call(int peer) {
  RECEIVE(uint32_t, size);
  return ntohl(size) <= 4096 ? malloc(ntohl(size)) : NULL;
}

int zero_in_any_order(int peer) {
  RECEIVE(uint16_t, count);
  return count == 0 ? 0 : 100 / ntohs(count);
}
