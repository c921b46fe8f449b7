# Eight processors reach eight modules over one to eight shared buses. Eight buses are as good as a
# crossbar; the run shows how few are nearly as good.
name: How many buses?
description: Throughput of 8 processors and 8 modules as buses are added.

sweep:
  B: [1, 2, 3, 4, 6, 8]

processors:
  count: 8
  think: {type: geometric, p: 0.5}   # a processor that is free asks with this chance each cycle
memories: 8
interconnect:
  type: buses
  count: $B
  arbiter: random   # chooses among the modules that want a bus

run: {precision: 0.2%}
