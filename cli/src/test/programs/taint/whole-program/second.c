char *wire_text(void);
void run(const char *);
int debugging = 0, verbose = 0;
void be_verbose(void) { verbose = 1; }

static void helper(const char *text) { run(text); }
void use_helper(void) { helper("fixed"); }

static const char *remembered;
void remember(const char *text) { remembered = text; }
void run_remembered(void) { run(remembered); } // expect: run

void second_helper(const char *text) { run(text); } // expect: run

int main(void) {
  run(wire_text()); // expect: run
  return 0;
}
