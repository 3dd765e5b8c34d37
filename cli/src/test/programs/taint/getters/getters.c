// A number that is read twice from a constant object is the same number.
struct packet;
struct reader;
unsigned packet_length(const struct packet *);
unsigned next_number(struct reader *);
void receive(struct packet *);

static char table[64];

int tested_by_another_call(const struct packet *p) { return packet_length(p) < 64 ? table[packet_length(p)] : 0; }

int tested_of_another_object(const struct packet *p, const struct packet *q) {
  return packet_length(p) < 64 ? table[packet_length(q)] : 0; // expect: out-of-bounds
}

int changed_since_the_test(struct packet *p) {
  if (packet_length(p) >= 64) return 0;
  receive(p);
  return table[packet_length(p)]; // expect: out-of-bounds
}

int each_call_reads_on(struct reader *r) {
  return next_number(r) < 64 ? table[next_number(r)] : 0; // expect: out-of-bounds
}
