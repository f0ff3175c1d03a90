"""Times pqopen-lib at its best: fed from memory, with no file to read and no start to count.

Argument: the benchmark's .dat file, whose wave repeats every two seconds.
Prints the seconds that an hour takes, and the median of its six stretches of ten minutes.
"""

import statistics
import sys
import time

import numpy as np
from daqopen.channelbuffer import AcqBuffer
from pqopen.powersystem import PowerSystem

RATE = 15_360
BLOCK_SECONDS = 2
ROW = np.dtype([("head", "<u4", 2), ("counts", "<i2", 6)])

block = np.ascontiguousarray(0.01 * np.fromfile(sys.argv[1], ROW, BLOCK_SECONDS * RATE)["counts"].T, np.float32)
buffers = [AcqBuffer() for _ in block]
system = PowerSystem(buffers[0], RATE, zcd_cutoff_freq=60, nominal_frequency=60, nper=12)
for phase in range(3):
    system.add_phase(buffers[phase], buffers[3 + phase])
system.enable_harmonic_calculation(50)

laps = []
for _ in range(6):
    start = time.perf_counter()
    for _ in range(600 // BLOCK_SECONDS):
        for samples, buffer in zip(block, buffers):
            buffer.put_data(samples)
        system.process()
    laps.append(time.perf_counter() - start)
print(sum(laps), statistics.median(laps))
