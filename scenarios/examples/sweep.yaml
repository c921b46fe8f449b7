# A sweep runs every combination of its variables. A variable can hold a number, a name or a whole
# distribution, and `--set N=16` or `--set 'N=[2, 4]'` changes one from the command line.
name: Retry policies as the system grows
description: Does it help to send a blocked request to another module?

sweep:
  N: {from: 2, to: 32, times: 2}   # 2, 4, 8, 16, 32; a range can have a step instead
  policy: [same-module, random]

processors:
  count: $N
  think: {type: geometric, p: 3/4}   # arithmetic goes wherever a number does
memories: $N / 2
resubmission: $policy

# Each point is also set against the one that differs from it only in having this policy.
compare: {variable: policy, baseline: same-module}

run: {precision: 0.2%}
