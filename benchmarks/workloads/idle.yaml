description: The large workload, nearly idle.
processors:
  count: 4096
  think: {type: geometric, p: 0.0001}
memories: 4096
models: none
run: {cycles: 2000000, replications: 10, warmup: 0}
