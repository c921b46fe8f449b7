name: Model accuracy, two groups on one bus
description: >-
  How far is Nogami and Sumida's method from simulation, and from the exact chain? The load is what
  the six processors would offer if they never waited or held the bus.
timing: asynchronous
sweep:
  load: [0.3, 0.7, 1.5]
  ratio: [0.1, 1, 10]
  h: [1, 4]
  cv: [0.01, 1]
processors:
  - name: four
    count: 4
    think: {type: exponential, rate: $load * $ratio / (4 * $ratio + 2 * $h)}
    service: {type: gamma, mean: 1, cv: $cv}
  - name: two
    count: 2
    think: {type: exponential, rate: $load / (4 * $ratio + 2 * $h)}
    service: {type: gamma, mean: $h, cv: $cv}
memories: 1
models: [nogami-sumida, exact-bus]
run: {precision: {throughput: 1%, wait: 1%}}
