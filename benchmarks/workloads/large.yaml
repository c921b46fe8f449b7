description: The fifo workload at 4096 by 4096.
processors: 4096
memories: 4096
models: none
run: {cycles: 1000, replications: 10, warmup: 0}
