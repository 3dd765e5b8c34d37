sources:
  - {call: wire_int, to: return}
  - {call: wire_text, to: return}
  - {call: "get_len(out)", to: out}
  - {call: "recv_hdr(h)", to: h}
  - {call: "recv_buf(b, n)", to: b}
propagators:
  - {call: "decode(out, size, text)", from: text, to: out}
sinks:
  - {id: run, call: "run(c)", at: c}
summaries:
  - call: get_len(out)
    ensures: out[0] in 0..8
  - call: recv_hdr(h)
    ensures: h->len <= 16
  - call: recv_buf(b, n)
    writes: {b: n}
  - call: decode(out, size, text)
    writes: {out: size}
    ensures: strlen(out) < size
  - call: touch(p)
    requires: p != null
  - call: peek(p, n)
    reads: {p: n}
  - call: bump(n)
    ensures: n == old(n) + 1
  - call: take(n)
    ensures: n in 1..9
  - call: fetch(p)
    cases:
      - ensures: return && p != null
      - ensures: "!return && p == null"
  - call: Buf::resize(n)
    ensures: this->size == n
  - call: Buf::at(i)
    requires: i < this->size
  - call: Buf::Buf(n)
    ensures: this->size == n
  - call: Buf::data()
    ensures: bytes(return) == this->size
  - call: Buf::length()
    ensures: return == this->size
  - call: Buf::clear()
    ensures: this.size == 0
  - call: setup(cfg)
    writes: {cfg: sizeof(*cfg)}
    ensures: cfg->len == 4 && cfg->kind == old(cfg->kind)
  - call: grow(h)
    writes: {h->data: 4}
    ensures: h->len == old(h->len) + 4
  - call: opt(buf, n)
    writes: {buf: n}
  - call: opt2(buf, n)
    requires: buf != null || n == 0
