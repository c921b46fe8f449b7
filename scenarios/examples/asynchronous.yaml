# No clock: times are real numbers, and a request starts the moment that the bus is free. A single
# shared bus with a common memory is one module.
name: One asynchronous bus
description: The wait for a shared bus as processors are added.
timing: asynchronous

sweep:
  N: [2, 4, 8, 12, 16]

processors:
  count: $N
  think: {type: exponential, mean: 10}
memories:
  count: 1
  service: 1   # try {type: erlang, mean: 1, k: 4}

run: {precision: 0.3%}
