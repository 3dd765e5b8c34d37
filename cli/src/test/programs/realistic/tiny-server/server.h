#include <stddef.h>
struct buffer { char *data; size_t length, capacity; };
int buffer_append(struct buffer *buffer, const char *bytes, size_t count);
void buffer_clear(struct buffer *buffer);

struct request { int peer; char method[8], *path, *query; struct buffer raw; };
struct route { const char *path; int (*handle)(struct request *); };
extern const struct route routes[];
