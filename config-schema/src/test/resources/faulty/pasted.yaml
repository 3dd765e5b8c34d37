```yaml # error: "Markdown"
sinks: {id: a, call: run(x), at: x}
```
