"""Times pqopen-lib on the benchmark's hour of binary COMTRADE. Argument: its .dat file."""

import sys
import time

import numpy as np
from daqopen.channelbuffer import AcqBuffer
from pqopen.powersystem import PowerSystem

RATE = 15_360
ROW = np.dtype([("head", "<u4", 2), ("counts", "<i2", 6)])

start = time.perf_counter()
buffers = [AcqBuffer() for _ in range(6)]
system = PowerSystem(buffers[0], RATE, zcd_cutoff_freq=60, nominal_frequency=60, nper=12)
for phase in range(3):
    system.add_phase(buffers[phase], buffers[3 + phase])
system.enable_harmonic_calculation(50)
with open(sys.argv[1], "rb") as data:
    while len(rows := np.fromfile(data, ROW, RATE)):
        for channel, buffer in enumerate(buffers):
            buffer.put_data(0.01 * rows["counts"][:, channel])
        system.process()
print(f"| pqopen-lib on that file | {time.perf_counter() - start:.1f} s | |")
