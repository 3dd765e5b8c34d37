# zlib, <zlib.h>: the state of a stream, the sizes of its buffers, compressed files, and untrusted data through them.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./zlib/streams.yaml
  - ./zlib/files.yaml
