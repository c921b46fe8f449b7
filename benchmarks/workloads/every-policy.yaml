description: Takes a JVM through every arbiter, resubmission policy, distribution and synthetic pattern.
sweep:
  arbiter: [fifo, random, round-robin, fixed-priority, least-recently-granted]
cases:
  - timing: clocked
    think: 0
    service: 1
    access: uniform
    fork: 1
    resubmission: same-module
    interconnect: crossbar
  - timing: clocked
    think: {type: geometric, mean: 2}
    service: {type: geometric, mean: 2}
    access: {type: hot-spot, fraction: 0.1, module: 0}
    fork: 1
    resubmission: random
    interconnect: crossbar
  - timing: clocked
    think: {type: uniform, min: 0, max: 3}
    service: {type: uniform, min: 1, max: 3}
    access: {type: favourite, probability: 0.5}
    fork: 1
    resubmission: discard
    interconnect: {type: buses, count: 4, arbiter: $arbiter}
  - timing: clocked
    think: {type: poisson, mean: 2}
    service: {type: poisson, mean: 2}
    access: {type: repeat, probability: 0.5}
    fork: 2
    resubmission: same-module
    interconnect: {type: buses, count: 4, arbiter: $arbiter}
  - timing: clocked
    think: {type: moments, mean: 3, cv: 2}
    service: {type: moments, mean: 2, cv: 1}
    access: {type: stride, bytes: 4, spacing: 4}
    fork: 1
    resubmission: same-module
    interconnect: crossbar
  - timing: clocked
    think: 1
    service: {type: table, values: [1, 3], probabilities: [0.5, 0.5]}
    access: {type: weights, weights: [1, 1, 1, 1, 2, 2, 2, 2]}
    fork: 1
    resubmission: random
    interconnect: {type: buses, count: 4, arbiter: $arbiter}
  - timing: asynchronous
    think: {type: exponential, mean: 2}
    service: {type: erlang, mean: 1, k: 2}
    access: {type: markov, transitions: [[1]]}
    fork: 1
    resubmission: same-module
    interconnect: crossbar
  - timing: asynchronous
    think: {type: gamma, mean: 2, cv: 2}
    service: {type: lognormal, mean: 1, cv: 1}
    access: uniform
    fork: 2
    resubmission: same-module
    interconnect: {type: buses, count: 4, arbiter: $arbiter}
timing: $timing
processors: {count: 16, think: $think, access: $access, fork: $fork}
memories: {count: 8, service: $service, arbiter: $arbiter}
interconnect: $interconnect
resubmission: $resubmission
models: none
run: {cycles: 30000, replications: 2, warmup: 0}
