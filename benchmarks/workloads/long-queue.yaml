description: Four thousand processors on two modules, under each arbiter.
sweep:
  arbiter: [fifo, random, round-robin, fixed-priority, least-recently-granted]
processors: 4000
memories: {count: 2, arbiter: $arbiter}
models: none
run: {cycles: 1000000, replications: 2, warmup: 0}
