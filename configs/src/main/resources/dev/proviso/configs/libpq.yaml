# PostgreSQL's client library, <libpq-fe.h>: SQL injection, and the life of connections, results and what they lend.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./libpq/connections.yaml
  - ./libpq/queries.yaml
  - ./libpq/escaping.yaml
