description: The cache workload on eight buses, few enough that modules often wait for one.
processors:
  count: 32
  think: {type: geometric, mean: 10, min: 1}
memories:
  count: 32
  service: {type: moments, mean: 4, cv: 2}
  arbiter: random
interconnect: {type: buses, count: 8}
models: none
run: {cycles: 600000, replications: 10, warmup: 0}
