struct Level { int major, minor; };
void set_level(Level);
extern "C" char *wire_text();
namespace std { void dump(const char *); }
namespace mine { void dump(const char *); }
struct Page { void dump(const char *); };

void a_struct_is_no_number() { set_level(Level{10, 10}); }

void global_or_in_std(Page &page) {
  std::dump(wire_text()); // expect: dumped
  mine::dump(wire_text());
  page.dump(wire_text());
}
