# yaml-language-server: $schema=./proviso.schema.json
#
# Put your own functions in place of these, then:
#   proviso validate --against src/     do the rules fit the code?
#   proviso check src/                  find the bugs
#   proviso explain FILE:LINE           why is this line (not) reported?
version: 1

sources:                                # where untrusted data comes from
  - call: http_param(request, name)     # a call names its own parameters
    to: return
    label: network

propagators:                            # functions without a body that pass it on
  - call: url_decode(out, text)
    from: text
    to: out

filters:                                # what makes it safe
  - call: is_identifier(text)
    clean: text
    when: return != 0

sinks:                                  # where it must not arrive
  - id: sql-injection                   # a bundled check ('proviso rules' lists them), or a new id
    call: db_exec(sql)
    at: sql
