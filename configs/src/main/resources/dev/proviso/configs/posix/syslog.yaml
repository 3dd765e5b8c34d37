# <syslog.h>
defaults:
  mode: c-library

summaries:
  # It keeps the pointer, not a copy.
  - call: openlog(name, options, facility)
    keeps: name
  - call: [closelog(), setlogmask(mask)]
  - call: &logging
      - syslog(priority, format, ...)
      - vsyslog(priority, format, list)
    strings: format
    format: {print: format}

sinks:
  - id: format-string
    call: *logging
    at: format
