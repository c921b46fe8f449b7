description: Four processors that replay a recorded matrix product again and again.
processors:
  count: 4
  access:
    type: trace
    end: loop
    files: ../../scenarios/examples/traces/matmul-*.lackey.gz
memories: {count: 8, service: 4}
models: none
run: {cycles: 2000000, replications: 2, warmup: 0}
