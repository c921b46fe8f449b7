# Needs the plug-ins of this folder: see docs/extending.md.
name: What back-off costs
description: With limit 0 a request never sits out, which is same-module resubmission.
sweep:
  limit: [0, 1, 4]
processors: 4
memories: 4
resubmission: {type: back-off, limit: $limit}
models: [exact-chain]
run: {precision: 0.3%}
