#include <stdlib.h>
#include <string.h>
struct header { char name[16]; int kind; };
struct packet { struct header header; char *body; struct packet *next; };
void read_packet(struct packet *), read_header(struct packet *), read_line(char **), read_words(int, ...);
struct packet *next_packet(void), *next_named(void), packet_by_value(void);
char **split_input(void), *packet_name(struct packet *);
int wire_int(void), try_decode(const char *, char *);
void join(char *, ...), unpack(const char *, ...);
void run(const char *), run_packet(struct packet *), run_body(struct packet *), run_copy(struct packet);
void run_all(char **), run_number(long);

void an_object_with_its_fields(void) {
  struct packet packet;
  read_packet(&packet);
  run(packet.header.name); // expect: run
  run(packet.body); // expect: run
  run_number(packet.header.kind); // expect: run
  run(packet.next->next->body); // expect: run
  packet.body = "fixed";
  run(packet.body);
  run_body(&packet);
  run_packet(&packet); // expect: run
}

void one_field_only(void) {
  struct packet packet = {0};
  read_header(&packet);
  run(packet.header.name); // expect: run
  run(packet.header.name + 3); // expect: run
  run_number(packet.header.kind);
  run(packet_name(&packet)); // expect: run
  run_body(&packet);
  run_packet(&packet); // expect: run
}

void fields_of_results(void) {
  run(next_packet()->header.name); // expect: run
  struct packet *named = next_named();
  run(named->header.name);
  run(named->body); // expect: run
  struct packet copy = packet_by_value();
  run(copy.header.name);
  run(copy.body); // expect: run
  run_copy(copy); // expect: run
  run(packet_name(&copy));
}

void a_sink_looks_through_pointers(void) {
  struct packet last = {.body = next_named()->body}, first = {.body = "fixed", .next = &last};
  run_body(&first);
  run_body(first.next); // expect: run
  run_packet(&first); // expect: run
}

void the_strings_of_an_array(void) {
  char *fixed[] = {"ls", "-l", NULL}, *mixed[] = {"ls", split_input()[2], NULL};
  run_all(fixed);
  run_all(mixed); // expect: run
  run(mixed[0]);
  run(mixed[1]); // expect: run
}

void through_an_out_pointer(void) {
  char *line = NULL;
  read_line(&line);
  run(line); // expect: run
}

void variadic_destinations(void) {
  char word[8], joined[32] = "", clean[32] = "";
  int number, other;
  read_words(2, word, &number);
  run_number(number); // expect: run
  join(clean, "a", "b");
  run(clean);
  join(joined, "a", word);
  run(joined); // expect: run
  unpack("7", &other);
  run_number(other);
  unpack(word, &other);
  run_number(other); // expect: run
}

void only_where_the_propagator_succeeds(void) {
  char out[32] = "";
  if (try_decode(next_named()->body, out) != 0)
    run(out);
  else
    run(out); // expect: run
}

void on_command(int argc, char **argv) {
  run_number(argc);
  for (int i = 1; i < argc; i++)
    run(argv[i]); // expect: run
}

void on_packet(struct packet *context, struct packet *packet) {
  run(context->body);
  for (; packet; packet = packet->next)
    run(packet->body); // expect: run
}
