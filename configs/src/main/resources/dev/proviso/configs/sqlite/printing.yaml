# SQLite's printf and its string builder. The format has conversions of its own, so it is not described as printf's.
#
# Only some conversions make text safe in SQL, and only in their place: %Q outside quotes, %q inside '...', %w inside
# "...", and numbers anywhere. A lone %q or %w makes a piece that the caller goes on to put in quotes.
x-quoted: &quoted >-
  printed(format,
  "[diuxXofeEgGpr]$|^(%%)?%[qw]$|^([^'\x22]|'[^']*'|\x22[^\x22]*\x22)*(Q|'[^']*q|\x22[^\x22]*w)$")
x-unquoted: &unquoted >-
  not_printed(format,
  "[diuxXofeEgGpr]$|^(%%)?%[qw]$|^([^'\x22]|'[^']*'|\x22[^\x22]*\x22)*(Q|'[^']*q|\x22[^\x22]*w)$")

defaults:
  mode: function

summaries:
  - call: &printing
      - sqlite3_mprintf(format, ...)
      - sqlite3_vmprintf(format, list)
    strings: format
    allocates: {content: unknown}
  - call: &printing-into
      - sqlite3_snprintf(size, buf, format, ...)
      - sqlite3_vsnprintf(size, buf, format, list)
    strings: format
    writes: {buf: size}
    ensures: return == buf && strlen(buf) < max(size, 1)
  - call: [sqlite3_expanded_sql(statement), sqlite3_str_finish(builder)]
    allocates: {content: unknown}

  - call: sqlite3_str_new(db)
    allocates: {content: unknown}
    ensures: return != null
  - call: &appending
      - sqlite3_str_appendf(builder, format, ...)
      - sqlite3_str_vappendf(builder, format, list)
    strings: format
    requires: builder != null
  - call: sqlite3_str_appendall(builder, text)
    strings: text
    requires: builder != null
  - call: sqlite3_str_append(builder, text, size)
    requires: [builder != null, size >= 0]
    reads: {text: size}
  - call:
      - sqlite3_str_appendchar(builder, count, c)
      - sqlite3_str_reset(builder)
      - sqlite3_str_value(builder)
  - call: [sqlite3_str_length(builder), sqlite3_str_errcode(builder)]
    ensures: return >= 0

propagators:
  - {call: "sqlite3_mprintf(format, ...)", from: [format, *unquoted], to: return}
  - {call: "sqlite3_mprintf(format, ...)", from: *quoted, to: return, clean-for: sql-injection}
  - {call: "sqlite3_snprintf(size, buf, format, ...)", from: [format, *unquoted], to: buf, overwrite: true}
  - {call: "sqlite3_snprintf(size, buf, format, ...)", from: *quoted, to: buf, clean-for: sql-injection}
  - {call: "sqlite3_str_appendf(builder, format, ...)", from: [format, *unquoted], to: builder}
  - {call: "sqlite3_str_appendf(builder, format, ...)", from: *quoted, to: builder, clean-for: sql-injection}
  - {call: "sqlite3_vmprintf(format, list)", from: [format, *unquoted], to: return}
  - {call: "sqlite3_vmprintf(format, list)", from: *quoted, to: return, clean-for: sql-injection}
  - {call: "sqlite3_vsnprintf(size, buf, format, list)", from: [format, *unquoted], to: buf, overwrite: true}
  - {call: "sqlite3_vsnprintf(size, buf, format, list)", from: *quoted, to: buf, clean-for: sql-injection}
  - {call: "sqlite3_str_vappendf(builder, format, list)", from: [format, *unquoted], to: builder}
  - {call: "sqlite3_str_vappendf(builder, format, list)", from: *quoted, to: builder, clean-for: sql-injection}
  - call:
      - sqlite3_str_appendall(builder, text)
      - sqlite3_str_append(builder, text, size)
    from: text
    to: builder
  - call: [sqlite3_str_finish(builder), sqlite3_str_value(builder)]
    from: builder
    to: return

filters:
  - call: sqlite3_str_reset(builder)
    clean: builder

sinks:
  - {id: format-string, call: *printing, at: format}
  - {id: format-string, call: *printing-into, at: format}
  - {id: format-string, call: *appending, at: format}

resources:
  - id: memory
    acquire:
      - call:
          - sqlite3_mprintf(format, ...)
          - sqlite3_vmprintf(format, list)
          - sqlite3_expanded_sql(statement)
          - sqlite3_str_finish(builder)
        value: return
        when: return != null
        kind: sqlite3_malloc
      - {call: sqlite3_str_new(db), value: return, kind: sqlite3_str_new}
    borrow:
      - {call: sqlite3_str_value(builder), value: return, when: return != null}
    release:
      - {call: sqlite3_str_finish(builder), value: builder, kind: sqlite3_str_new}
      # %z frees its argument.
      - call:
          - sqlite3_mprintf(format, ...)
          - sqlite3_snprintf(size, buf, format, ...)
          - sqlite3_str_appendf(builder, format, ...)
        value: printed(format, "z$")
        kind: sqlite3_malloc
    # What a list holds is out of sight.
    transfer:
      - call:
          - sqlite3_vmprintf(format, list)
          - sqlite3_vsnprintf(size, buf, format, list)
          - sqlite3_str_vappendf(builder, format, list)
        value: printed(format, "z$")
