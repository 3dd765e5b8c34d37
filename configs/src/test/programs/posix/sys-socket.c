#include <arpa/inet.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/uio.h>
#include <unistd.h>

int in_order(const struct sockaddr_in *address) {
  int server = socket(AF_INET, SOCK_STREAM, 0);
  if (server < 0)
    return -1;
  bind(server, (const struct sockaddr *)address, sizeof *address);
  listen(server, 8);
  int client = accept(server, NULL, NULL);
  close(server);
  return client;
}

void gets_a_free_port(void) {
  int server = socket(AF_INET, SOCK_STREAM, 0);
  if (server < 0)
    return;
  listen(server, 8);
  close(server);
}

int not_listening(int server, const struct sockaddr_in *address) {
  bind(server, (const struct sockaddr *)address, sizeof *address);
  return accept(server, NULL, NULL); // expect: descriptor-order
}

int lost_when_connecting_fails(const struct sockaddr_in *address) {
  int fd = socket(AF_INET, SOCK_STREAM, 0); // expect: descriptor-leak
  if (fd < 0 || connect(fd, (const struct sockaddr *)address, sizeof *address) != 0)
    return -1;
  return fd;
}

void wrong_length(int fd) {
  struct sockaddr_in address = {0};
  connect(fd, (struct sockaddr *)&address, sizeof(struct sockaddr_in6)); // expect: out-of-bounds
}

void terminated(int peer) {
  char path[64];
  ssize_t count = recv(peer, path, sizeof path - 1, 0);
  if (count <= 0)
    return;
  path[count] = 0;
  unlink(path); // expect: path-traversal
}

void no_room_for_the_terminator(int peer) {
  char text[64];
  ssize_t count = recv(peer, text, sizeof text, 0);
  if (count > 0)
    text[count] = 0; // expect: out-of-bounds
}

void failure_as_an_index(int peer) {
  char text[64];
  text[recv(peer, text, sizeof text - 1, 0)] = 0; // expect: out-of-bounds
}

void length_from_the_wire(int peer, const char *payload) {
  char copy[256];
  uint16_t length;
  if (recv(peer, &length, sizeof length, 0) == sizeof length)
    memcpy(copy, payload, ntohs(length)); // expect: out-of-bounds
}

void read_from_a_socket(int server) {
  char path[64] = "";
  int client = accept(server, NULL, NULL);
  if (client < 0)
    return;
  if (read(client, path, sizeof path - 1) > 0)
    remove(path); // expect: path-traversal
  close(client);
}

void read_through_a_stream(int server) {
  char path[64];
  int client = accept(server, NULL, NULL);
  if (client < 0)
    return;
  FILE *stream = fdopen(client, "r");
  if (!stream) {
    close(client);
    return;
  }
  if (fgets(path, sizeof path, stream))
    remove(path); // expect: path-traversal
  fclose(stream);
}

int received_in_parts(int peer) {
  int count;
  struct iovec part = {&count, sizeof count};
  struct msghdr message = {.msg_iov = &part, .msg_iovlen = 1};
  return recvmsg(peer, &message, 0) > 0 ? 100 / count : 0; // expect: division-by-zero
}

int read_in_parts(int fd) {
  int count;
  struct iovec part = {&count, sizeof count};
  return readv(fd, &part, 1) > 0 ? 100 / count : 0; // expect: division-by-zero
}

void more_room_than_the_address_has(int listener) {
  struct sockaddr address;
  socklen_t length = sizeof(struct sockaddr_storage);
  close(accept(listener, &address, &length)); // expect: out-of-bounds
}
