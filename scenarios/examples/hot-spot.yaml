# A share of all requests goes to one module, as it would to a lock or a shared counter. That module
# serves one request a cycle, so a small share is enough to hold the whole system back.
name: A hot spot
description: Throughput of a 16x16 crossbar as more of the traffic goes to module 0.

sweep:
  hot: [0, 2%, 5%, 10%, 20%, 40%]

processors:
  count: 16
  access: {type: hot-spot, module: 0, fraction: $hot}   # the rest is spread over all modules
memories: 16

run: {precision: 0.2%}
