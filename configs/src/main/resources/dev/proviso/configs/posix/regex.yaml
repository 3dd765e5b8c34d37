# Patterns: <regex.h>, <fnmatch.h>, <glob.h> and <wordexp.h>.
defaults:
  mode: c-library

summaries:
  - call: regcomp(compiled, pattern, flags)
    strings: pattern
    writes: {compiled: sizeof(*compiled)}
    ensures: return >= 0
  # With REG_STARTEND the text needs no terminator, and with REG_NOSUB the matches may be null.
  - call: regexec(compiled, text, count, matches, flags)
    requires:
      - compiled != null
      - text != null
      - matches == null || count * sizeof(*matches) <= bytes(matches)
    changes: matches
    ensures: return >= 0
  - call: regerror(code, compiled, buf, size)
    writes: {buf: size}
    ensures: return >= 1
  - call: [regfree(object), globfree(object), wordfree(object)]
    requires: object != null
    changes: object
  - call: fnmatch(pattern, text, flags)
    pure: true
    strings: [pattern, text]
  - call:
      - glob(pattern, flags, on_error, out)
      - wordexp(pattern, out, flags)
    strings: pattern
    writes: {out: sizeof(*out)}
    ensures: return >= 0 && errno >= 0

propagators:
  - call: glob(pattern, flags, on_error, out)
    from: pattern
    to: out->gl_pathv
  - call: wordexp(pattern, out, flags)
    from: pattern
    to: out->we_wordv

sinks:
  # It runs $(...) unless told not to.
  - id: command-injection
    call: wordexp(pattern, out, flags)
    at: pattern
    unless: (flags & WRDE_NOCMD) != 0
  - id: path-traversal
    call: glob(path, flags, on_error, out)
    at: path
    ignore-labels: [stdin, file, environment, arguments]
