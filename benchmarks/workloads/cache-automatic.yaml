description: The cache workload, run to a precision, which lets copies run side by side.
processors:
  count: 32
  think: {type: geometric, mean: 10, min: 1}
memories:
  count: 32
  service: {type: moments, mean: 4, cv: 2}
  arbiter: random
models: none
run: {precision: 0.003%}
