# Functions that glibc lacks, or has only in some versions: those of the BSDs, macOS, MinGW and newlib, and of the
# compilers. The small libraries that stand beside the C library are here too: curses, readline and SELinux.
defaults:
  mode: c-library

summaries:
  - call: &swaps [
      __builtin_bswap16(n), __builtin_bswap32(n), __builtin_bswap64(n), __bswap16(n), __bswap32(n), __bswap64(n),
      _byteswap_ushort(n), _byteswap_ulong(n), _byteswap_uint64(n), _OSSwapInt16(n), _OSSwapInt32(n), _OSSwapInt64(n),
      __htons(n), __htonl(n), __ntohs(n), __ntohl(n)]
    pure: true
    ensures:
      - "!known(n == 0) || return == 0"
      - "!known(n != 0) || return != 0"

  # What a failed assertion calls. MinGW's header does not say that these never return.
  - call:
      - {name: "_assert(text, file, line)", system-header: true}
      - {name: "_wassert(text, file, line)", system-header: true}
      - __assert_func(file, line, function, text)
      - __assert_rtn(function, file, line, text)
    noreturn: true
  # Behind errno.
  - call: [_errno(), __errno(), __error()]
    ensures: return == &errno

  - call: closesocket(fd)
    ensures: return in -1..0
  # The only negative result is ERR. Programs define a getch of their own, so only the system's match.
  - call: [getch(), wgetch(window), "mvgetch(row, column)", "mvwgetch(window, row, column)"]
    system-header: true
    ensures: return >= -1
  - call: &ranged
      - strtonum(text, least, most, error)
    strings: text
    changes: error
    ensures: (return == 0 || return in least..most) && errno >= 0
  # A null format restores the title.
  - call: setproctitle(format, ...)
    format: {print: format}

sources:
  - call: &old-getc [_IO_getc(stream)]
    to: return
    when: known(stream == stdin)
    label: stdin
  - {call: *old-getc, to: return, when: known(stream->$socket == 1), label: network}
  - {call: *old-getc, to: return, when: "!known(stream == stdin) && !known(stream->$socket == 1)", label: file}
  - call: fgetln(stream, length)
    to: return
    label: file
  - call:
      - getch()
      - wgetch(window)
      - mvgetch(row, column)
      - mvwgetch(window, row, column)
      - _getch()
      - _getche()
      - {name: readline(prompt), system-header: true}
    to: return
    label: stdin
  - call:
      - wgetstr(window, buf)
      - wgetnstr(window, buf, size)
      - readpassphrase(prompt, buf, size, flags)
    to: buf
    label: stdin
  - call: getseuserbyname(login, user, level)
    to: ["user[0]", "level[0]"]
    label: environment

propagators:
  - {call: *swaps, from: n, to: return}
  - {call: *ranged, from: text, to: return}

sinks:
  - {id: format-string, call: "setproctitle(format, ...)", at: format}

resources:
  - id: descriptor
    release:
      - {call: closesocket(fd), value: fd}
