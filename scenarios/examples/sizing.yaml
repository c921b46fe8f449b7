# Ask the design question:
#
#   contend size sizing --require 'wait <= 0.25' --minimize '$M + 4 * $B'
#
name: Banks and buses for sixteen cores
description: >
  Sixteen cores share a banked scratchpad, and each asks for a word in a quarter of its cycles.
  Which mix of banks and buses keeps the mean wait under a quarter of a cycle at the least cost,
  if a bus costs as much as four banks?
sweep:
  M: {from: 4, to: 32, step: 4}
  B: {from: 3, to: 8}
processors:
  count: 16
  think: {type: geometric, p: 0.25}
memories: $M
interconnect: {type: buses, count: $B}
run: {precision: 0.5%}
