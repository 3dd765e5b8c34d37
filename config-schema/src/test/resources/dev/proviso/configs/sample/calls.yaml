constants: {MOST: 9}
sinks: {id: sample, call: bundled(x), at: x, unless: x < MOST}
