name: Boguslavsky et al., Table 1
description: Throughput of a crossbar of N processors and M modules, with no think time.
sweep:
  N: {from: 2, to: 64, times: 2}
  M: {from: 2, to: 64, times: 2}
processors: $N
memories: $M
run: {precision: 0.001%, precision_only: true} # the last printed digit of the errors

published:
  source: Boguslavsky et al. (1991), Table 1
  layout:
    rows: [N]
    columns: M
    ours_only: true
    names: {boguslavsky: binomial estimate, boguslavsky-poisson: Poisson estimate}
  figures:
    - metric: throughput
      interval: 0.03%
      columns: [N, M, value, boguslavsky error, boguslavsky-poisson error]
      rows:
        - [2, 2, 1.500, -4.093, -21.88]
        - [2, 4, 1.750, -1.418, -12.69]
        - [2, 8, 1.875, -0.382, -6.464]
        - [2, 16, 1.938, -0.100, -3.203]
        - [2, 32, 1.969, -0.024, -1.584]
        - [2, 64, 1.984, -0.006, -0.786]
        - [4, 2, 1.750, -1.431, -12.70]
        - [4, 4, 2.621, -1.728, -10.60]
        - [4, 8, 3.265, -0.803, -6.406]
        - [4, 16, 3.627, -0.250, -3.284]
        - [4, 32, 3.813, -0.069, -1.620]
        - [4, 64, 3.906, -0.018, -0.789]
        - [8, 2, 1.875, -0.387, -6.469]
        - [8, 4, 3.266, -0.836, -6.437]
        - [8, 8, 4.948, -0.859, -5.283]
        - [8, 16, 6.314, -0.414, -3.212]
        - [8, 32, 7.134, -0.143, -1.659]
        - [8, 64, 7.564, -0.040, -0.815]
        - [16, 2, 1.938, -0.115, -3.218]
        - [16, 4, 3.627, -0.271, -3.305]
        - [16, 8, 6.315, -0.433, -3.230]
        - [16, 16, 9.626, -0.421, -2.631]
        - [16, 32, 12.423, -0.214, -1.612]
        - [16, 64, 14.147, -0.065, -0.823]
        - [32, 2, 1.969, -0.039, -1.599]
        - [32, 4, 3.813, -0.071, -1.621]
        - [32, 8, 7.133, -0.140, -1.657]
        - [32, 16, 12.423, -0.213, -1.611]
        - [32, 32, 18.994, -0.213, -1.308]
        - [32, 64, 24.643, -0.203, -0.798]
        - [64, 2, 1.985, -0.022, -0.803]
        - [64, 4, 3.906, -0.013, -0.793]
        - [64, 8, 7.563, -0.028, -0.804]
        - [64, 16, 14.146, -0.059, -0.817]
        - [64, 32, 24.645, -0.111, -0.810]
        - [64, 64, 37.738, -0.104, -0.657]
      known:
        - where: {N: 32, M: 32}
          column: boguslavsky error
          printed: -0.213
          expected: -0.203
          reason: That repeats the error at M = 16. From the printed throughput it is -0.203%.
        - where: {N: 32, M: 64}
          column: boguslavsky error
          printed: -0.203
          expected: -0.101
          reason: That is the error at M = 32. From the printed throughput it is -0.101%.
