name: A stride on sixteen banks
description: A 64-byte stride keeps every processor in one bank, unless the address is hashed.

# Sixteen processors each walk down a column of their own matrix, whose rows are 64 bytes long.
# Sixteen four-byte banks repeat every 64 bytes, so under interleave all the requests go to bank 0
# and the throughput is 1. The xor mapping spreads the same addresses over all the banks. The first
# 1,024 cycles then have no conflict, but later ones do, and the throughput settles at 11.13.
sweep:
  mapping: [interleave, xor]
processors:
  count: 16
  access: {type: stride, bytes: 64, spacing: 65536}
memories: 16
mapping: {type: $mapping, bytes: 4}
models: [boguslavsky] # it sees random requests with the stride's module weights
