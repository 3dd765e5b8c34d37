# <algorithm> and <numeric>
defaults:
  mode: function

summaries:
  # For numbers the result is known, which is how code commonly bounds an untrusted one.
  - call: std::min(a, b)
    ensures: return[0] == min(a[0], b[0])
  - call: std::max(a, b)
    ensures: return[0] == max(a[0], b[0])
  - call: std::clamp(value, low, high)
    ensures: return[0] == max(low[0], min(value[0], high[0]))

  # Between plain pointers these are memmove and memset.
  - call: std::copy(first, last, out)
    changes: "pointer(first) && pointer(out) ? null : out"
    cases:
      - when: pointer(first) && pointer(out) && sizeof(*first) == sizeof(*out)
        copies: {from: first, to: out, count: (last - first) * sizeof(*out)}
        ensures: return == out + (last - first)
      - when: pointer(first) && pointer(out) && sizeof(*first) != sizeof(*out)
        writes: {out: (last - first) * sizeof(*out)}
      - when: "!pointer(first) || !pointer(out)"
  - call: std::copy_n(first, count, out)
    keeps: first
    writes: {out: count * sizeof(*out)}
    ensures: return == out + count
  - call: std::fill_n(out, count, value)
    keeps: value
    writes: {out: count * sizeof(*out)}
    ensures: return == out + count

callbacks:
  - call:
      - std::for_each(first, last, function)
      - std::for_each_n(first, count, function)
      - std::transform(first, last, out, function)
      - std::copy_if(first, last, out, function)
      - std::find_if(first, last, function)
      - std::find_if_not(first, last, function)
      - std::count_if(first, last, function)
      - std::remove_if(first, last, function)
      - std::any_of(first, last, function)
      - std::all_of(first, last, function)
      - std::none_of(first, last, function)
    calls: function
    from: first

propagators:
  - call:
      - std::copy(first, last, out)
      - std::copy_n(first, count, out)
      - std::copy_if(first, last, out, test)
      - std::move(first, last, out)
      - std::transform(first, last, out, operation)
    from: first
    to: [out, out->$data, out->$container]
  - call:
      - std::find(first, last, value)
      - std::find_if(first, last, test)
      - std::min_element(first, last, ...)
      - std::max_element(first, last, ...)
      - std::accumulate(first, last, start, ...)
    from: first
    to: return
  - call:
      - std::min(a, b)
      - std::max(a, b)
    from: [a, b]
    to: return
  - call: std::clamp(value, low, high)
    from: value
    to: return
