sources:
  - call: [wire_u32(), wire_u16(), wire_size(), wire_int(), wire_text()]
    to: return
summaries:
  - call: pool_get(size)
    allocates: {bytes: size}
  - call: pool_put(data, size)
    reads: {data: size}
# What is left shows that the overflow is reported for itself.
disable: out-of-bounds
