name: Boguslavsky et al., Table 3
description: Geometric think time with parameter p and geometric service with parameter q.
sweep:
  q: [0.2, 0.4, 0.6, 0.8, 1.0]
  p: [0.2, 0.4, 0.6, 0.8, 1.0]
processors:
  count: 16
  think: {type: geometric, p: $p}
memories:
  count: 16
  service: {type: geometric, p: $q}
models: [boguslavsky, boguslavsky-tabulated, flow-equivalent]
run: {precision: 0.01%, precision_only: true}

published:
  source: Boguslavsky et al. (1991), Table 3
  layout:
    rows: [q]
    columns: p
    ours_only: true
    names: {boguslavsky: estimate (3.2.2)}
  figures:
    - metric: throughput
      interval: 0.07%
      models: [boguslavsky, boguslavsky-tabulated]
      columns: [p, q, value, boguslavsky error]
      rows:
        - [0.2, 0.2, 1.346, -1.868]
        - [0.4, 0.2, 1.559, -2.295]
        - [0.6, 0.2, 1.634, -2.437]
        - [0.8, 0.2, 1.671, -2.543]
        - [1.0, 0.2, 1.694, -2.717]
        - [0.2, 0.4, 2.158, -0.922]
        - [0.4, 0.4, 2.918, -1.755]
        - [0.6, 0.4, 3.227, -2.022]
        - [0.8, 0.4, 3.385, -2.137]
        - [1.0, 0.4, 3.481, -2.273]
        - [0.2, 0.6, 2.637, -0.401]
        - [0.4, 0.6, 4.071, -1.197]
        - [0.6, 0.6, 4.774, -1.577]
        - [0.8, 0.6, 5.152, -1.698]
        - [1.0, 0.6, 5.381, -1.760]
        - [0.2, 0.8, 2.933, -0.134]
        - [0.4, 0.8, 5.025, -0.670]
        - [0.6, 0.8, 6.265, -1.058]
        - [0.8, 0.8, 6.980, -1.176]
        - [1.0, 0.8, 7.417, -1.147]
        - [0.2, 1.0, 3.129, -0.003]
        - [0.4, 1.0, 5.802, -0.231]
        - [0.6, 1.0, 7.695, -0.492]
        - [0.8, 1.0, 8.884, -0.543]
        - [1.0, 1.0, 9.626, -0.421]
      known:
        - column: boguslavsky error
          explained_by: boguslavsky-tabulated
          reason: >-
            The printed errors are not those of equation (3.2.2) as printed. They are those of
            boguslavsky-tabulated, which has p(1 - p(1 - Cs))/M in place of p/M.
      claims:
        - {text: The estimate as tabulated is within 3%., model: boguslavsky-tabulated, error: 3%}
