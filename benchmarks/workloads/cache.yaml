description: Processors that think between misses, and service times with a long tail.
processors:
  count: 32
  think: {type: geometric, mean: 10, min: 1}
memories:
  count: 32
  service: {type: moments, mean: 4, cv: 2}
  arbiter: random
models: none
run: {cycles: 600000, replications: 10, warmup: 0}
