description: The means of the cache workload, with exponential times and no clock.
timing: asynchronous
processors:
  count: 32
  think: {type: exponential, mean: 10}
memories:
  count: 32
  service: {type: exponential, mean: 4}
models: none
run: {cycles: 150000, replications: 10, warmup: 0}
