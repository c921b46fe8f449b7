name: Boguslavsky et al., Table 6
description: Each of N processors sends K requests at once and waits for them all.
sweep:
  N: {from: 1, to: 64, times: 2}
  K: {from: 1, to: 16, times: 2}
processors: {count: $N, fork: $K}
memories: {count: 16, arbiter: fifo}
models: [fork-join]
run: {precision: 0.04%, precision_only: true}

published:
  source: Boguslavsky et al. (1991), Table 6
  layout:
    rows: [N]
    columns: K
    ours_only: true
    names: {fork-join: estimate (3.4.1)}
  figures:
    - metric: throughput
      interval: 0.04%
      columns: [N, K, value, fork-join error]
      rows:
        - [1, 1, 1.000, 0.0]
        - [1, 2, 1.882, 0.080]
        - [1, 4, 2.966, 4.355]
        - [1, 8, 3.879, 13.687]
        - [1, 16, 5.197, 17.060]
        - [2, 1, 1.938, -0.097]
        - [2, 2, 3.379, 0.181]
        - [2, 4, 4.848, 3.301]
        - [2, 8, 6.494, 3.460]
        - [2, 16, 8.427, 3.236]
        - [4, 1, 3.627, -0.265]
        - [4, 2, 5.653, 0.009]
        - [4, 4, 7.486, 0.691]
        - [4, 8, 9.447, -0.179]
        - [4, 16, 11.345, -0.655]
        - [8, 1, 6.315, -0.427]
        - [8, 2, 8.546, -0.344]
        - [8, 4, 10.371, -0.628]
        - [8, 8, 12.027, -0.899]
        - [8, 16, 13.379, -0.887]
        - [16, 1, 9.626, -0.421]
        - [16, 2, 11.372, -0.442]
        - [16, 4, 12.713, -0.605]
        - [16, 8, 13.789, -0.569]
        - [16, 16, 14.599, -0.513]
        - [32, 1, 12.423, -0.214]
        - [32, 2, 13.431, -0.259]
        - [32, 4, 14.219, -0.297]
        - [32, 8, 14.828, -0.258]
        - [32, 16, 15.272, -0.246]
        - [64, 1, 14.147, -0.069]
        - [64, 2, 14.654, -0.102]
        - [64, 4, 15.071, -0.111]
        - [64, 8, 15.395, -0.105]
        - [64, 16, 15.630, -0.126]
      known:
        - where: {N: 1, K: 8}
          column: fork-join error
          printed: 13.687
          expected: 13.856
          reason: A misprint. The estimate is 13.856% above the printed throughput.
  notes:
    - The caption says 64 modules, but the figures are those of 16, served in order of arrival.
