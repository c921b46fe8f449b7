name: Boguslavsky et al., Table 5
description: Throughput of 64 processors on three classes of modules, by the stickiness of each.
cases:
  - {s1: 0.05, s2: 0.10, s3: 0.65}
  - {s1: 0.01, s2: 0.05, s3: 0.90}
  - {s1: 0.50, s2: 0.50, s3: 0.50}
  - {s1: 0.65, s2: 0.10, s3: 0.05}
processors:
  count: 64
  access:
    type: markov
    transitions: # stay with the class's stickiness, or else draw a class by stickiness
      - - $s1 + (1 - $s1) * $s1 / ($s1 + $s2 + $s3)
        - (1 - $s1) * $s2 / ($s1 + $s2 + $s3)
        - (1 - $s1) * $s3 / ($s1 + $s2 + $s3)
      - - (1 - $s2) * $s1 / ($s1 + $s2 + $s3)
        - $s2 + (1 - $s2) * $s2 / ($s1 + $s2 + $s3)
        - (1 - $s2) * $s3 / ($s1 + $s2 + $s3)
      - - (1 - $s3) * $s1 / ($s1 + $s2 + $s3)
        - (1 - $s3) * $s2 / ($s1 + $s2 + $s3)
        - $s3 + (1 - $s3) * $s3 / ($s1 + $s2 + $s3)
memories:
  - {name: class-1, count: 4}
  - {name: class-2, count: 8}
  - {name: class-3, count: 52}
models: [boguslavsky]
run: {precision: 0.04%, precision_only: true}

published:
  source: Boguslavsky et al. (1991), Table 5
  layout:
    ours_only: true
    names:
      s1: class 1 (size 4)
      s2: class 2 (size 8)
      s3: class 3 (size 52)
      boguslavsky: estimate (3.3.1)
  figures:
    - metric: throughput
      interval: 0.04%
      columns: [s1, s2, s3, value, boguslavsky error]
      rows:
        - [0.05, 0.10, 0.65, 35.894, 0.151]
        - [0.01, 0.05, 0.90, 33.962, -0.100]
        - [0.50, 0.50, 0.50, 11.662, 0.055]
        - [0.65, 0.10, 0.05, 4.250, -0.015]
  notes:
    - >-
      The rows of the printed transition matrix do not sum to 1. This one has the stationary
      distribution that the text asks for.
