#include <openssl/ssl.h>
#include <stdlib.h>

int session(int fd) {
  SSL_CTX *context = SSL_CTX_new(TLS_client_method());
  if (!context)
    return 0;
  SSL *connection = SSL_new(context);
  int connected = connection && SSL_set_fd(connection, fd) && SSL_connect(connection) == 1;
  SSL_free(connection);
  SSL_CTX_free(context);
  return connected;
}

void handshake_unchecked(SSL *connection) { SSL_connect(connection); } // expect: unused-result

void request(SSL *connection) {
  char command[64];
  int count = SSL_read(connection, command, sizeof command - 1);
  if (count <= 0)
    return;
  command[count] = 0;
  system(command); // expect: command-injection
}

void used_after_freeing(SSL *connection) {
  SSL_free(connection);
  SSL_shutdown(connection); // expect: openssl-object-use-after-release
}

int certificate_lost(SSL *connection) {
  if (!SSL_get1_peer_certificate(connection)) // expect: openssl-object-leak
    return 0;
  return SSL_get_verify_result(connection) == X509_V_OK;
}
