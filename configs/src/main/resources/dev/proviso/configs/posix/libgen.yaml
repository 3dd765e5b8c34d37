# <libgen.h>
defaults:
  mode: c-library

summaries:
  # The result is a part of the path or a constant such as ".". glibc's <libgen.h> turns basename into __xpg_basename.
  # It holds no slash, but may be "..": $leaf marks it as harmless at the end of a file's path, and only there.
  - call: [basename(path), __xpg_basename(path)]
    changes: path
    sets: {return->$leaf: 1}
    ensures: &part
      - return != null
      - strlen(return) <= max(old(strlen(path)), 1)
  - call: dirname(path)
    requires:
      - check: "!literal(path)"
        message: The path is cut in place, so it must not be a string literal
    changes: path
    ensures: *part

propagators:
  - call: [basename(path), __xpg_basename(path), dirname(path)]
    from: path
    to: return
