name: Mudge et al., Figures 7 and 8
description: Miss rate m on a 32 × 8 crossbar; connections have mean 4 and varying cv.
sweep:
  m: [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1]
  cv: [0, 1, 2, 4]
processors:
  count: 32
  think: {type: geometric, p: $m, min: 1}
memories:
  count: 8
  service: {type: moments, mean: 4, cv: $cv}
  arbiter: random
models: [semi-markov, flow-equivalent]
run:
  precision: {throughput: 0.2%, wait: 1%}

published:
  source: Mudge, Al-Sadoun and Makrucki (1987), Figures 7 and 8
  layout: {rows: [m], columns: cv}
  figures:
    - label: bandwidth BW
      metric: bandwidth
      models: [semi-markov]
      show: [simulated, errors, best]
      claims:
        - text: The model's bandwidth is within about 20%.
          model: semi-markov
          error: 20%
          about: true
        - {text: The bandwidth falls as cv grows., falls_with: cv}
    - label: thinking processors, 32 PU
      metric: processing_power
      models: [semi-markov]
      show: [simulated, errors, best]
      claims:
        - text: The model's processor utilization is within about 20%.
          model: semi-markov
          error: 20%
          about: true
        - {text: The processor utilization falls as cv grows., falls_with: cv}
    - label: waiting time W
      metric: wait
      models: [semi-markov]
      show: [simulated, errors, best]
      claims:
        - text: The model's waiting time is within about 25%.
          model: semi-markov
          error: 25%
          about: true
        - {text: The waiting time rises as cv grows., rises_with: cv}
    - label: queue length L
      metric: queue_length
      models: [semi-markov]
      show: [simulated, errors, best]
      claims:
        - text: The model's queue length is within about 25%.
          model: semi-markov
          error: 25%
          about: true
        - {text: The queue length rises as cv grows., rises_with: cv}
  notes:
    - >-
      The paper gives neither the figures' numbers nor the distribution of the connection time, so
      its statements are checked, with a distribution that has its mean and cv.
