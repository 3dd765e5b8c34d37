# SQLite's C interface, <sqlite3.h>: SQL injection, and the life of connections, statements and SQLite's own memory.
include:
  - ./checks.yaml
  - ./sqlite/connections.yaml
  - ./sqlite/statements.yaml
  - ./sqlite/memory.yaml
