"""The basic crossbar in SimPy. Usage: N M CYCLES"""

import random
import sys
import time

import simpy

processor_count, module_count, cycles = map(int, sys.argv[1:])
env = simpy.Environment()
modules = [simpy.Resource(env) for _ in range(module_count)]
served = 0


def processor():
    global served
    while True:
        with random.choice(modules).request() as turn:
            yield turn
            yield env.timeout(1)
            served += 1


for _ in range(processor_count):
    env.process(processor())
start = time.perf_counter()
env.run(cycles + 0.5)
nanos = 1e9 * (time.perf_counter() - start)
print(f"throughput {served / cycles:.4f} ns/request {nanos / served:.1f}")
