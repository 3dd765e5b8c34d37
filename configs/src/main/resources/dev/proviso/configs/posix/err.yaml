# <err.h> and <error.h>. Programs define functions of their own with these short names, so only the system's match.
defaults:
  mode: c-library

summaries:
  # The format may be null.
  - call: &fatal
      - {name: "err(status, format, ...)", system-header: true}
      - {name: "errx(status, format, ...)", system-header: true}
      - {name: "verr(status, format, list)", system-header: true}
      - {name: "verrx(status, format, list)", system-header: true}
    format: {print: format}
    noreturn: true
  - call: &warning
      - {name: "warn(format, ...)", system-header: true}
      - {name: "warnx(format, ...)", system-header: true}
      - {name: "vwarn(format, list)", system-header: true}
      - {name: "vwarnx(format, list)", system-header: true}
    format: {print: format}
  # Any other status than 0 ends the process.
  - call: &reporting
      - {name: "error(status, number, format, ...)", system-header: true}
      - {name: "error_at_line(status, number, file, line, format, ...)", system-header: true}
    format: {print: format}
    ensures: status == 0

sinks:
  - {id: format-string, call: *fatal, at: format}
  - {id: format-string, call: *warning, at: format}
  - {id: format-string, call: *reporting, at: format}
