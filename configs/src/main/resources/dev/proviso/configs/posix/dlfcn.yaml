# <dlfcn.h>. Libraries are commonly left loaded until the process ends, so a handle is no resource.
defaults:
  mode: c-library

summaries:
  # A null path opens the program itself.
  - call:
      - dlopen(path, flags)
      - dlmopen(space, path, flags)
    cases:
      - ensures: return != null
      - ensures: return == null
        note: Assuming that the library cannot be loaded
  # A null handle is RTLD_DEFAULT.
  - call: dlsym(handle, name)
    strings: name
  - call: dlvsym(handle, name, version)
    strings: [name, version]
  - call: dlclose(handle)
    requires: handle != null
  - call: dlerror()
  - call: dladdr(address, out)
    writes: {out: sizeof(*out)}

sinks:
  - id: untrusted-search-path
    call:
      - dlopen(path, flags)
      - dlmopen(space, path, flags)
    at: path
