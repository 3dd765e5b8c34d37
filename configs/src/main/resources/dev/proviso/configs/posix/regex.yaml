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
  - call: regfree(compiled)
    requires: compiled != null
    sets: {compiled->$block: 0}
  - call: globfree(paths)
    requires: paths != null
    sets: {paths->gl_pathv: "null"}
  - call: wordfree(words)
    requires: words != null
    sets: {words->we_wordv: "null"}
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

# The struct is the caller's. What must be released is the memory that it leads to.
resources:
  - id: memory
    acquire:
      - {call: "regcomp(compiled, pattern, flags)", value: compiled->$block, when: return == 0, kind: regcomp}
      - call: glob(pattern, flags, on_error, out)
        value: out->gl_pathv
        when: return == 0
        kind: glob
      - call: wordexp(pattern, out, flags)
        value: out->we_wordv
        when: return == 0
        kind: wordexp
    release:
      - {call: regfree(compiled), value: compiled->$block, kind: regcomp}
      - {call: globfree(paths), value: paths->gl_pathv, kind: glob}
      - {call: wordfree(words), value: words->we_wordv, kind: wordexp}
    # These go on with the list of an earlier call.
    transfer:
      - {call: "glob(pattern, flags, on_error, out)", value: out->gl_pathv, when: "!known((flags & GLOB_APPEND) == 0)"}
      - call: wordexp(pattern, out, flags)
        value: out->we_wordv
        when: "!known((flags & (WRDE_APPEND | WRDE_REUSE)) == 0)"
