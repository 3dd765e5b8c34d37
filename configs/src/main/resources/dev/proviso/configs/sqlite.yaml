# SQLite's C interface, <sqlite3.h>: SQL injection, and the life of connections, statements and SQLite's own memory.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./sqlite/connections.yaml
  - ./sqlite/statements.yaml
  - ./sqlite/functions.yaml
  - ./sqlite/memory.yaml
  - ./sqlite/printing.yaml
