# Each processor sends K requests at once, and goes on when the last of them is done. The response
# time is that of the slowest part, so it grows with K even where no module is very busy.
name: Fork and join
description: The response time of a K-word access on 8 processors and 16 modules.

sweep:
  K: [1, 2, 4, 8]

processors:
  count: 8
  think: {type: geometric, mean: 4}
  fork: $K   # each part chooses its own module
memories: 16

run:
  precision: {throughput: 0.2%, response: 0.5%}   # a precision for each metric that matters
