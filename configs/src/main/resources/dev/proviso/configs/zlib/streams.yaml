# Compression in memory. A z_stream is the caller's; what must be released is the state that Init puts in it.
defaults:
  mode: c-library

checks:
  - id: zlib-stream-leak
    message: A zlib stream is never ended
    cwe: 401
    help: Its state holds up to 256 KB. Call inflateEnd or deflateEnd on every path, also after an error.
  - id: zlib-stream-wrong-release
    message: A zlib stream is ended by the function for the other direction
    cwe: 762
    severity: error
    help: Pair inflateInit with inflateEnd, and deflateInit with deflateEnd.
  - id: zlib-stream-order
    message: A zlib stream is used before its Init call or after its End call
    cwe: 666
    help: Call Init first. To use a stream again, call inflateReset or deflateReset in place of End.

summaries:
  # Behind the macros inflateInit, deflateInit and their kin.
  - call: &inflate-init
      - inflateInit_(stream, version, size)
      - inflateInit2_(stream, window, version, size)
    <<: &init
      requires:
        - stream != null
        - check: initialized(&stream->zalloc, sizeof(stream->zalloc)) && initialized(&stream->zfree, sizeof(stream->zfree))
          id: uninitialized-value
          message: The stream's zalloc and zfree must be set first, if only to Z_NULL
      sets:
        stream->total_in: 0
        stream->total_out: 0
        stream->msg: "null"
        stream->adler: unknown()
        stream->data_type: unknown()
        stream->zalloc: unknown()
        stream->zfree: unknown()
        stream->$ended: 0
      allocates: {value: stream->state, content: unknown}
      ensures: return in -6..0 && (used(return) || return == 0)
  - call: &deflate-init
      - deflateInit_(stream, level, version, size)
      - deflateInit2_(stream, level, method, window, memory, strategy, version, size)
    <<: *init
  # Ending a stream twice does no harm.
  - call: [inflateEnd(stream), deflateEnd(stream)]
    sets: {stream->state: "null", stream->$ended: 1}
    ensures: return in -3..0

  # $output is where this call's output began. A count at its type's limit is how code passes a larger buffer in parts.
  - call: deflate(stream, flush)
    <<: &running
      requires: &alive
        - stream != null
        - check: "!known(stream->$ended == 1)"
          id: zlib-stream-order
          message: The stream is used after it was ended
      reads: {stream->next_in: "known(stream->avail_in >= 0x7fffffff) ? 0 : stream->avail_in"}
      writes: {stream->next_out: "known(stream->avail_out >= 0x7fffffff) ? 0 : stream->avail_out"}
      sets:
        stream->next_in: stream->next_in + unknown()
        stream->next_out: stream->next_out + unknown()
        stream->total_in: unknown()
        stream->total_out: unknown()
        stream->adler: unknown()
        stream->data_type: unknown()
        stream->msg: unknown()
        stream->$output: stream->next_out
      ensures:
        - return in -5..2
        - stream->avail_in <= old(stream->avail_in)
        - stream->avail_out <= old(stream->avail_out)
  # Only the result tells damaged input from sound.
  - call: inflate(stream, flush)
    <<: *running
    must-use: true
  - call: [inflateReset(stream), deflateReset(stream), "inflateReset2(stream, window)"]
    requires: *alive
    sets: {stream->total_in: 0, stream->total_out: 0, stream->msg: "null"}
  - call:
      - inflateSetDictionary(stream, dictionary, size)
      - deflateSetDictionary(stream, dictionary, size)
    requires: *alive
    reads: {dictionary: size}
  - call:
      - inflateGetHeader(stream, header)
      - deflateSetHeader(stream, header)
    requires: *alive
    keeps: header
    changes: header

  # The length goes in as the room, and comes out as the size.
  - call: &whole
      - compress(output, length, input, size)
      - compress2(output, length, input, size, level)
      - uncompress(output, length, input, size)
    must-use: true
    requires: length != null
    reads: {input: size}
    writes: {output: "length[0]"}
    ensures: return in -5..0 && length[0] <= old(length[0])
  - call: uncompress2(output, length, input, size)
    must-use: true
    requires: [length != null, size != null]
    reads: {input: "size[0]"}
    writes: {output: "length[0]"}
    ensures: return in -5..0 && length[0] <= old(length[0]) && size[0] <= old(size[0])
  - call:
      - compressBound(size)
      - deflateBound(stream, size)
    pure: true
    ensures: return > size

  # A null buffer asks for the first value.
  - call:
      - crc32(sum, data, size)
      - crc32_z(sum, data, size)
      - adler32(sum, data, size)
      - adler32_z(sum, data, size)
    reads:
      data: "known(data == null) || known(size >= 0x7fffffff) ? 0 : size"
    ensures: return in 0..0xffffffff
  - call: [zlibVersion(), zError(code)]
    ensures: return != null

propagators:
  - {call: ["inflate(stream, flush)", "deflate(stream, flush)"], from: stream->next_in, to: stream->$output}
  - {call: *whole, from: input, to: output}
  - {call: "uncompress2(output, length, input, size)", from: input, to: output}

resources:
  - id: zlib-stream
    noun: zlib stream
    acquire:
      - {call: *inflate-init, value: stream->state, when: return == 0, kind: inflate}
      - {call: *deflate-init, value: stream->state, when: return == 0, kind: deflate}
    release:
      - {call: inflateEnd(stream), value: stream->state, kind: inflate}
      - {call: deflateEnd(stream), value: stream->state, kind: deflate}
