// The bundled packs find these faults with no rules of your own: proviso check examples/print-server
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>

static void spool(const char *printer) {
  char command[160];
  snprintf(command, sizeof command, "lp -d %s job.ps", printer);
  system(command); // expect: command-injection
}

int on_print(int peer) {
  char printer[128];
  ssize_t length = recv(peer, printer, sizeof printer - 1, 0);
  if (length <= 0)
    return -1;
  printer[length] = '\0';
  spool(printer);
  return 0;
}

int on_upload(int peer) {
  unsigned short length;
  char page[1024];
  if (recv(peer, &length, sizeof length, MSG_WAITALL) != sizeof length || length > 4096)
    return -1;
  FILE *job = fopen("job.ps", "w"); // expect: stream-leak
  if (job == NULL)
    return -1;
  ssize_t count = recv(peer, page, length, MSG_WAITALL); // expect: out-of-bounds
  if (count <= 0)
    return -1;
  fwrite(page, 1, count, job);
  return fclose(job);
}
