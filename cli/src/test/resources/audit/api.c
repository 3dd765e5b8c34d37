#include <stddef.h>
#define LOG(text) log_line(0, text)
#define MOST_PORTS 8
#define GREETING "hello"
struct message { const char *topic, *body; int size; };
struct point { int x, y; };
enum { FAST = 3 };
extern int verbosity;
void log_line(int level, const char *text);
const char *http_param(void *request, const char *name);
void db_exec(void *conn, const char *sql);
void read_count(int count);
void read_point(struct point where, struct message whole);
void read_message(struct message *msg);
size_t length_of(const char *text);
void set_level(unsigned char level);
void net_get_u8_checked(void);
void on_request(struct message *msg);
static void helper(void) {}
void on_message(struct message *msg) { helper(); (void)verbosity; }
