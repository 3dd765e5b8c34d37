loans:
  - id: stale-cursor
    noun: cursor
    lend:
      - {call: Table::begin(), value: return, owner: this}
      - {call: "Table::operator[](index)", value: return, owner: this}
      - {call: "Cursor::operator*()", value: return, from: this}
    end:
      - {call: Table::grow(), owner: this}
      - {call: Table::erase(position), value: position}
