description: The fifo workload with a service of three cycles.
processors: 64
memories: {count: 64, service: 3}
models: none
run: {cycles: 3 * 50000, replications: 10, warmup: 0}
