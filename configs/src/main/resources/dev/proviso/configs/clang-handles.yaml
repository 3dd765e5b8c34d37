# In Clang's taint configuration a handle is itself untrusted, so a function that reads from one is written as a
# propagation from it. A rule file with Clang's `Propagations` includes this pack by itself.
defaults:
  mode: c-library

sources:
  - variable: stdin
  - call:
      - fopen(path, mode)
      - fopen64(path, mode)
      - fdopen(descriptor, mode)
      - freopen(path, mode, stream)
    to: return
  # Clang trusts the peer of a local socket. AF_UNIX is 1 on every system.
  - call: socket(domain, type, protocol)
    to: return
    when: "!known(domain == 1)"
