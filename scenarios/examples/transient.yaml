# The first cycles after start-up, averaged over many replications, in place of the steady state.
# The queues start empty, so throughput falls as they build up.
name: Start-up of a 16x16 crossbar
description: How many cycles does it take to reach the steady state?

processors:
  count: 16
  think: {type: geometric, p: 0.9}
memories: 16

transient:
  cycles: 15
  replications: 20_000
