#define _LARGEFILE64_SOURCE 1
#include <zlib.h>
