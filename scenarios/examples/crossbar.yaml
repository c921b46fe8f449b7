# Four processors share four memory modules through a crossbar. In every cycle each processor
# that is not waiting asks a module at random. Without conflicts they would complete 4 requests a
# cycle; the run shows how many are left, and how close each formula comes.
name: A saturated 4x4 crossbar
description: How much do four busy processors lose to each other on four modules?

processors:
  count: 4
  think: 0          # cycles between a reply and the next request; try {type: geometric, p: 0.5}
  access: uniform   # every module alike; try {type: hot-spot, fraction: 20%}

memories:
  count: 4
  service: 1        # cycles for which a request holds its module
  arbiter: fifo     # the oldest request wins

interconnect: crossbar      # try {type: buses, count: 2}
resubmission: same-module   # a request that loses waits where it is; try random or discard

models: auto        # every formula that applies; `contend list` names them
run:
  precision: 0.1%   # simulate until throughput is known this well
  seed: 1
