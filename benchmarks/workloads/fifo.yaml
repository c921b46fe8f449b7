description: A saturated 64 by 64 crossbar, first come, first served.
processors: 64
memories: 64
models: none
run: {cycles: 80000, replications: 10, warmup: 0}
