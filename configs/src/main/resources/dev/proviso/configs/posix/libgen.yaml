# <libgen.h>
defaults:
  mode: c-library

summaries:
  # The result is a part of the path or a constant such as ".". glibc's <libgen.h> turns basename into __xpg_basename.
  - call: [basename(path), __xpg_basename(path), dirname(path)]
    changes: path
    ensures:
      - return != null
      - strlen(return) <= max(old(strlen(path)), 1)

propagators:
  - call: [basename(path), __xpg_basename(path), dirname(path)]
    from: path
    to: return

# The last part of a path holds no slash.
filters:
  - call: [basename(path), __xpg_basename(path)]
    clean: return
    for: path-traversal
