name: Model accuracy, three groups on one bus
description: >-
  How far is our extension of Nogami and Sumida's method from simulation, and from the exact chain?
  Each group requests `ratio` times as often as the next.
timing: asynchronous
sweep:
  load: [0.3, 0.7, 1.5]
  ratio: [1, 3]
  h: [1, 4]
  cv: [0.01, 1]
processors:
  - name: busy
    count: 2
    think: {type: exponential, rate: $load * $ratio * $ratio / (2 * ($ratio * $ratio + $ratio + $h))}
    service: {type: gamma, mean: 1, cv: $cv}
  - name: middling
    count: 2
    think: {type: exponential, rate: $load * $ratio / (2 * ($ratio * $ratio + $ratio + $h))}
    service: {type: gamma, mean: 1, cv: $cv}
  - name: quiet
    count: 2
    think: {type: exponential, rate: $load / (2 * ($ratio * $ratio + $ratio + $h))}
    service: {type: gamma, mean: $h, cv: $cv}
memories: 1
models: [nogami-sumida, exact-bus]
run: {precision: {throughput: 1%, wait: 1%}}
