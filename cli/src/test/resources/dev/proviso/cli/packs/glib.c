#include <gio/gio.h>
#include <glib/gprintf.h>
#include <glib/gstdio.h>
