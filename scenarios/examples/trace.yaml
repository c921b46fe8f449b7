name: A recorded matrix product
description: Four cores replay their shares of a matrix product. How many banks do they need?

# traces/matmul.c is the program, and traces/record.sh records it with Valgrind's lackey. Each trace
# is played once. The slowdown compares the completion time with that of a memory without conflicts.
sweep:
  banks: [1, 2, 4, 8, 16]
processors:
  count: 4
  access:
    type: trace
    files: # dealt to the processors in turn; the format is detected
      - traces/matmul-0.lackey.gz
      - traces/matmul-1.lackey.gz
      - traces/matmul-2.lackey.gz
      - traces/matmul-3.lackey.gz
memories: {count: $banks, service: 4}
mapping: {type: interleave, bytes: 4}
# The models get random requests with the traces' mean think time and module weights, so their error
# shows how far this program is from the papers' assumptions.
models: [boguslavsky, semi-markov]
run: {precision: 1%}
