# <netdb.h>, with <resolv.h>, <net/if.h> and <ifaddrs.h>.
defaults:
  mode: c-library

summaries:
  - call: getaddrinfo(host, service, hints, out)
    requires: out != null
    cases:
      - allocates: {value: "out[0]", content: unknown}
        ensures: return == 0 && out[0] != null
      - ensures: return != 0 && errno >= 0
        note: Assuming that the name cannot be resolved
  - call: getifaddrs(out)
    requires: out != null
    cases:
      - allocates: {value: "out[0]", content: unknown}
        ensures: return == 0
      - ensures: return == -1 && errno > 0
        note: Assuming that 'getifaddrs' fails
  - call: [freeaddrinfo(list), freeifaddrs(list)]
  - call: getnameinfo(address, length, host, host_size, service, service_size, flags)
    reads: {address: length}
    cases:
      - writes:
          host: "known(host == null) ? 0 : host_size"
          service: "known(service == null) ? 0 : service_size"
        ensures:
          - known(host == null) || strlen(host) < max(host_size, 1)
          - known(service == null) || strlen(service) < max(service_size, 1)
          - return == 0
      - when: used(return)
        ensures: return != 0 && errno >= 0
        note: Assuming that the address has no name
  - call: [gai_strerror(code), hstrerror(code)]
    ensures: return != null

  # Look-ups fail in everyday use.
  - call:
      - gethostbyname(name)
      - gethostbyname2(name, family)
    strings: name
    cases: &lookup
      - ensures: return != null
      - ensures: return == null
        note: Assuming that the look-up finds nothing
  - call: gethostbyaddr(address, length, family)
    reads: {address: length}
    cases: *lookup
  - call: &reentrant
      - gethostbyname_r(name, entry, buf, size, result, error)
      - gethostbyname2_r(name, family, entry, buf, size, result, error)
      - gethostbyaddr_r(address, length, family, entry, buf, size, result, error)
    writes: {entry: sizeof(*entry), buf: size, error: sizeof(*error)}
    cases:
      - sets: {"result[0]": entry}
        ensures: return == 0
      - sets: {"result[0]": "null"}
        ensures: return >= 0
        note: Assuming that the look-up finds nothing
  # The result is the length of the whole answer, also when that did not fit.
  - call: &querying
      - res_query(name, class, type, answer, size)
      - res_search(name, class, type, answer, size)
      - res_nquery(state, name, class, type, answer, size)
      - res_nsearch(state, name, class, type, answer, size)
    strings: name
    writes: {answer: size}
    ensures: return in -1..65535
  - call: dn_expand(message, end, packed, name, size)
    writes: {name: size}
    ensures: return >= -1 && strlen(name) < max(size, 1)
  - call:
      - getservbyname(name, protocol)
      - getprotobyname(name)
    strings: name
  - call:
      - getservbyport(port, protocol)
      - getprotobynumber(number)
  # Behind h_errno.
  - call: __h_errno_location()
    ensures: return != null

  - call: if_nametoindex(name)
    strings: name
    ensures: return != 0 || errno > 0
  - call: if_indextoname(index, buf)
    cases:
      - writes: {buf: 16}
        ensures: return == buf && strlen(buf) < 16
      - when: used(return)
        ensures: return == null && errno > 0
        note: Assuming that there is no such interface

# Whoever runs the name server chooses these names.
sources:
  - call:
      - gethostbyname(name)
      - gethostbyname2(name, family)
      - gethostbyaddr(address, length, family)
    to: return->h_name
    when: return != null
    label: network
  - {call: *reentrant, to: entry->h_name, label: network}
  - {call: *querying, to: [answer, return], label: network}
  - call: getaddrinfo(host, service, hints, out)
    to: out[0]->ai_canonname
    when: return == 0
    label: network
  - call: getnameinfo(address, length, host, host_size, service, service_size, flags)
    to: service
    when: "!known((flags & NI_NUMERICSERV) != 0)"
    label: file
  - call: getnameinfo(address, length, host, host_size, service, service_size, flags)
    to: host
    when: "!known((flags & NI_NUMERICHOST) != 0)"
    label: network

propagators:
  - call: dn_expand(message, end, packed, name, size)
    from: packed
    to: name

resources:
  - id: memory
    acquire:
      - call: getaddrinfo(host, service, hints, out)
        value: out
        when: return == 0
        kind: getaddrinfo
      - call: getifaddrs(out)
        value: out
        when: return == 0
        kind: getifaddrs
    release:
      - call: freeaddrinfo(list)
        value: list
        kind: getaddrinfo
      - call: freeifaddrs(list)
        value: list
        kind: getifaddrs
