name: Model accuracy, unlike processors
description: How far is each model from simulation when two groups share a crossbar?
sweep:
  N: [2, 8]
  M: [2, 8]
  T: [0, 8]
  S: [1, 4, 16]
processors:
  - {name: cpu, count: $N, think: {type: geometric, mean: $T}}
  - {name: dma, count: 2, think: {type: geometric, mean: 16}, service: $S}
memories: {count: $M, arbiter: random}
run: {precision: 0.2%}
