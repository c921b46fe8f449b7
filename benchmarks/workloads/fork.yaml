description: The cache workload with four requests at a time, joined before the next thought.
processors:
  count: 32
  think: {type: geometric, mean: 10, min: 1}
  fork: 4
memories:
  count: 32
  service: {type: moments, mean: 4, cv: 2}
  arbiter: random
models: none
run: {cycles: 400000, replications: 10, warmup: 0}
