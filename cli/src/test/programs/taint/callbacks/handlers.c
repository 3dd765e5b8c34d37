#include <stddef.h>
const char *wire_chars(void);
void run_chars(const char *), unknown(void *);

struct server { void (*on_line)(const char *), (*on_close)(const char *); };
static void line_handler(const char *line) { run_chars(line); } // expect: run
static void close_handler(const char *reason) { run_chars(reason); }
static void set_handler(struct server *server, void (*handler)(const char *)) { server->on_line = handler; }
void set_up(struct server *server) {
  set_handler(server, line_handler);
  server->on_close = close_handler;
}
void serve(struct server *server) {
  server->on_line(wire_chars());
  server->on_close("done");
}

struct request { const char *fixed, *body; };
struct context { struct request *request; };
void only_the_untrusted_field_stays_so(struct context *context) {
  context->request->body = wire_chars();
  unknown(context);
  run_chars(context->request->fixed);
  run_chars(context->request->body); // expect: run
}
