# Processors and modules of different kinds. Results come for the whole system, for each group, and
# for each pair of a processor group and a memory group.
name: Cores and a DMA engine on fast and slow memory
description: What do long DMA bursts cost the cores?

processors:
  - name: cores
    count: 6
    think: {type: geometric, mean: 3}
    access: {type: weights, weights: [4, 4, 1, 1, 1, 1]}   # one weight for each module
  - name: dma
    count: 1
    think: {type: uniform, min: 10, max: 30}
    service: [4, 12]   # its bursts take longer: one time for each memory group

memories:
  - {name: sram, count: 2, service: 1, arbiter: round-robin}
  - name: dram
    count: 4
    service: {type: table, values: [3, 6], probabilities: [70%, 30%]}   # a row hit, or a miss

run: {precision: 0.2%}
