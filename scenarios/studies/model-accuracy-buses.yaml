name: Model accuracy, multiple buses
description: How far are the bus models from simulation, with blocked requests redrawn as they assume?
sweep:
  N: [2, 4, 8, 16, 64]
  M: [4, 16]
  share: [1/4, 1/2, 3/4]
  p: [0.1, 0.5, 1]
processors:
  count: $N
  think: {type: geometric, p: $p}
memories: $M
interconnect: {type: buses, count: $M * $share}
resubmission: random
models: [load-dependent, rate-adjusted, halachmi]
run: {precision: {throughput: 0.1%, wait: 2%}}
