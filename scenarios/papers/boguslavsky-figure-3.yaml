name: Boguslavsky et al., Figure 3
description: The queue at a module in the first 25 cycles, with 10 processors on 5 modules.
processors: 10
memories: 5
transient: {cycles: 25, replications: 8e5} # about 0.01% on the queue length, as in the paper
models: [boguslavsky, exact-chain]

published:
  source: Boguslavsky et al. (1991), Figure 3
  layout:
    ours_only: true
    names: {boguslavsky: estimate}
  figures:
    - label: queue length
      metric: queue_length
      models: [boguslavsky]
      reference:
        method: the exact Markov chain.
        columns: [cycle, value]
        rows:
          - [0, 1.10737]
          - [4, 1.17458]
          - [24, 1.19431]
      claims:
        - {text: The estimate is within 1% in every cycle., model: boguslavsky, error: 1%}
  notes:
    - The figure prints no numbers. Its time t is cycle t - 1 here.
