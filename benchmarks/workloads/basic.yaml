description: A saturated 64 by 64 crossbar.
processors: 64
memories: {count: 64, arbiter: random}
models: none
run: {cycles: 100000, replications: 10, warmup: 0}
