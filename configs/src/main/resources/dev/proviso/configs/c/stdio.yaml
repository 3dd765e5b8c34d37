# <stdio.h>: opening, closing, positioning and plain output. Reading and formats have files of their own.
defaults:
  mode: c-library

summaries:
  # Opening fails in everyday use, so the failure is a case that callers must handle.
  - call:
      - fopen(name, mode)
      - fopen64(name, mode)
      - popen(name, mode)
    strings: [name, mode]
    requires:
      - check: '!matches(mode, "^([^rwa]|$)")'
        message: The mode must begin with 'r', 'w' or 'a'
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null && errno > 0
        note: Assuming that the stream cannot be opened
  - call: [tmpfile(), tmpfile64()]
    cases:
      - allocates: {content: unknown}
        ensures: return != null
      - ensures: return == null && errno > 0
        note: Assuming that the temporary file cannot be created
  # A null path changes the mode of the same file.
  - call:
      - freopen(path, mode, stream)
      - freopen64(path, mode, stream)
    strings: mode
    requires: stream != null
    sets: {stream->$fd: unknown(), stream->$has_fd: 0, stream->$last: 0}
    cases:
      - when: "!known(stream == stdin) && !known(stream == stdout) && !known(stream == stderr)"
        ensures: return == stream
      # glibc can reopen a standard stream after it was closed, so closing the result says nothing of the original.
      - when: known(stream == stdin) || known(stream == stdout) || known(stream == stderr)
        ensures: return != null
      - ensures: return == null && errno > 0
        note: Assuming that the stream cannot be reopened
  # These fail only for a wrong argument or for lack of memory. $socket tells the readers which label to give.
  - call: fdopen(fd, mode)
    strings: mode
    allocates: {content: unknown}
    sets: {return->$socket: fd.$socket}
    ensures: return != null || errno > 0
  # A memory stream writes to the caller's buffer and size whenever it is flushed.
  - call: fmemopen(buf, size, mode)
    strings: mode
    requires: buf == null || size <= bytes(buf)
    keeps: buf
    allocates: {content: unknown}
    sets: {return->$memory: 1, return->$buffer: buf}
    ensures: return != null || errno > 0
    cases:
      - when: matches(mode, "^r[^+]*$")
      - when: '!matches(mode, "^r[^+]*$")'
        changes: buf
  - call: &growing
      - open_memstream(text, size)
      - open_wmemstream(text, size)
    requires: text != null
    writes: {size: sizeof(*size)}
    allocates: {content: unknown}
    ensures: return != null || errno > 0
    cases:
      - allocates: {value: "text[0]", content: unknown}
        sets: {return->$memory: 1, return->$buffer: "text[0]", return->$size: size}
        ensures: text[0] != null

  - call: fclose(stream)
    requires: stream != null
    ensures: return in -1..0 && (return == 0 || errno > 0)
    cases: &flushing
      - when: "!known(stream->$memory == 1)"
      - when: known(stream->$memory == 1)
        changes: [stream->$buffer, stream->$size]
  - call: pclose(stream)
    requires: stream != null
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: fcloseall()
    ensures: return in -1..0 && (return == 0 || errno > 0)
  # A null stream flushes them all.
  - call: [fflush(stream), fflush_unlocked(stream)]
    ensures: return in -1..0 && (return == 0 || errno > 0)
    cases: *flushing

  # Buffers
  - call: setvbuf(stream, buf, mode, size)
    requires:
      - stream != null
      - mode == _IOFBF || mode == _IOLBF || mode == _IONBF
      - buf == null || size <= bytes(buf)
    keeps: buf
  - call: setbuf(stream, buf)
    requires:
      - stream != null
      - buf == null || BUFSIZ <= bytes(buf)
    keeps: buf
  - call: setbuffer(stream, buf, size)
    requires:
      - stream != null
      - buf == null || size <= bytes(buf)
    keeps: buf

  # State. After a read that fell short, $last is negative, and one of the two flags is set.
  - call: [feof(stream), feof_unlocked(stream)]
    requires: stream != null
    sets: {stream->$eof: return}
    ensures: "!known(stream->$error == 0) || return != 0 || stream->$last >= 0"
  - call: [ferror(stream), ferror_unlocked(stream)]
    requires: stream != null
    sets: {stream->$error: return}
    ensures: "!known(stream->$eof == 0) || return != 0 || stream->$last >= 0"
  - call: [clearerr(stream), clearerr_unlocked(stream)]
    requires: stream != null
    sets: &cleared {stream->$last: 0}
  - call:
      - setlinebuf(stream)
      - flockfile(stream)
      - ftrylockfile(stream)
      - funlockfile(stream)
    requires: stream != null
  # The descriptor is the stream's own, which fclose closes. Programs close and replace the standard ones freely.
  - call: [fileno(stream), fileno_unlocked(stream)]
    requires: stream != null
    sets: {return.$socket: stream->$socket}
    ensures: return >= -1 && (return >= 0 || errno > 0)
    cases:
      - when: known(stream == stdin)
        ensures: return == 0
      - when: known(stream == stdout) || known(stream == stderr)
      - when: "!known(stream == stdin) && !known(stream == stdout) && !known(stream == stderr)"
        sets: {stream->$fd: return, stream->$has_fd: 1}

  # Position
  - call:
      - fseek(stream, offset, whence)
      - fseeko(stream, offset, whence)
      - fseeko64(stream, offset, whence)
    requires:
      - stream != null
      - whence in SEEK_SET..SEEK_END
    sets: *cleared
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: [ftell(stream), ftello(stream), ftello64(stream)]
    requires: stream != null
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: rewind(stream)
    requires: stream != null
    sets: *cleared
    ensures: errno >= 0
  - call:
      - fgetpos(stream, position)
      - fgetpos64(stream, position)
    requires: stream != null
    writes: {position: sizeof(*position)}
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - fsetpos(stream, position)
      - fsetpos64(stream, position)
    requires: stream != null
    reads: {position: sizeof(*position)}
    sets: *cleared
    ensures: return in -1..0 && (return == 0 || errno > 0)

  # Output
  - call:
      - fputc(c, stream)
      - fputc_unlocked(c, stream)
      - putc(c, stream)
      - putc_unlocked(c, stream)
    requires: stream != null
    ensures: return in -1..255 && (return >= 0 || errno > 0)
  - call: [putchar(c), putchar_unlocked(c)]
    ensures: return in -1..255 && (return >= 0 || errno > 0)
  - call: putw(word, stream)
    requires: stream != null
    ensures: errno >= 0
  - call:
      - fputs(s, stream)
      - fputs_unlocked(s, stream)
    strings: s
    requires: stream != null
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call: puts(s)
    strings: s
    ensures: return >= -1 && (return >= 0 || errno > 0)
  - call:
      - fwrite(buf, size, count, stream)
      - fwrite_unlocked(buf, size, count, stream)
    requires: stream != null
    reads: {buf: size * count}
    ensures: return in 0..count && errno >= 0
  # The prefix may be null.
  - call: perror(prefix)

  # Files by name
  - call: remove(path)
    strings: path
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call:
      - rename(path, target)
      - renameat(dir, path, target_dir, target)
      - renameat2(dir, path, target_dir, target, flags)
    strings: [path, target]
    ensures: return in -1..0 && (return == 0 || errno > 0)
  - call: tmpnam(buf)
    requires: buf == null || L_tmpnam <= bytes(buf)
    changes: buf
  - call: tempnam(folder, prefix)
    allocates: {content: unknown}
    ensures: return != null || errno > 0
  - call: ctermid(buf)
    changes: buf
    ensures: return != null

sinks:
  - id: command-injection
    call: popen(command, mode)
    at: command
  - id: path-traversal
    call:
      - fopen(path, mode)
      - fopen64(path, mode)
      - freopen(path, mode, stream)
      - freopen64(path, mode, stream)
      - remove(path)
    at: path
    unless: known(path->$leaf == 1)
    ignore-labels: [stdin, file, environment, arguments]
  - id: path-traversal
    call:
      - rename(path, target)
      - renameat(dir, path, target_dir, target)
      - renameat2(dir, path, target_dir, target, flags)
    at: [path, target]
    ignore-labels: [stdin, file, environment, arguments]

resources:
  # freopen returns the stream that it was given, which stays with its owner.
  - id: stream
    acquire:
      - call:
          - fopen(path, mode)
          - fopen64(path, mode)
          - tmpfile()
          - tmpfile64()
          - fdopen(fd, mode)
          - fmemopen(buf, size, mode)
          - open_memstream(text, size)
          - open_wmemstream(text, size)
        value: return
        when: return != null
        kind: fopen
      - call: popen(command, mode)
        value: return
        when: return != null
        kind: popen
    release:
      - call: fclose(stream)
        value: stream
        kind: fopen
      - call: pclose(stream)
        value: stream
        kind: popen
    # When it fails it has closed the stream, and whether fclose may follow differs between libraries.
    transfer:
      - call:
          - freopen(path, mode, stream)
          - freopen64(path, mode, stream)
        value: stream
        when: return == null
      - call: fcloseall()
        value: all
  - id: descriptor
    release:
      - call: fclose(stream)
        value: stream->$fd
        when: known(stream->$has_fd == 1)
  - id: memory
    acquire:
      - call: tempnam(folder, prefix)
        value: return
        when: return != null
        kind: malloc
      - call: *growing
        value: text
        when: return != null
        kind: malloc
