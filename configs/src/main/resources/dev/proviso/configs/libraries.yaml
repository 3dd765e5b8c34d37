# The libraries that have a pack on request, and the headers that declare their functions.
libraries:
  - {name: SQLite, pack: "builtin:sqlite", headers: sqlite3.h}
  - {name: OpenSSL, pack: "builtin:openssl", headers: openssl/*.h}
  - {name: GLib, pack: "builtin:glib", headers: [glib.h, glib-object.h, glib/g*.h, gobject/g*.h, gio/g*.h]}
  - {name: libcurl, pack: "builtin:curl", headers: curl/*.h}
  - {name: CPython, pack: "builtin:cpython", headers: [Python.h, python3*/*.h, python3*/cpython/*.h]}
  - {name: zlib, pack: "builtin:zlib", headers: zlib.h}
  - {name: libpq, pack: "builtin:libpq", headers: [libpq-fe.h, postgresql/libpq-fe.h]}
  - name: the Windows API
    pack: "builtin:win32"
    headers: [windows.h, winbase.h, winreg.h, winsock2.h, fileapi.h, handleapi.h, heapapi.h, synchapi.h, processthreadsapi.h]
  # Only headers that programs outside the kernel do not have.
  - name: the Linux kernel
    pack: "builtin:linux"
    headers: [linux/slab.h, linux/uaccess.h, linux/spinlock.h, linux/mutex.h, linux/vmalloc.h, linux/printk.h]
