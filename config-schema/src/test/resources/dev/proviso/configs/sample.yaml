include: ./sample/calls.yaml
checks: {id: sample, message: Bundled, cwe: 78, severity: note}
