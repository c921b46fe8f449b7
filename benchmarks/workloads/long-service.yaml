description: The same number of requests as short-service, each served for 4097 cycles.
processors: 64
memories: {count: 64, service: 4097}
models: none
run: {cycles: 4097 * 50000, replications: 10, warmup: 0}
