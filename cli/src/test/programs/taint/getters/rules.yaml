sources:
  - call: [packet_length(packet), next_number(reader)]
    to: return
