#!/usr/bin/env python3
"""Simulates a week of a 13.8 kV bus with three feeders, and writes week.csv and truth.csv. Needs numpy.

The circuit is solved every minute, in each phase. An analyser logs it every ten minutes: the RMS of each
order, and the angle of its mean against the fundamental of phase A. The mall has no harmonic source, only
loads and an automatic bank of capacitors. truth.csv gives each party's superposition share and its emission
across all that is not metered, both weighted by the squared voltage, and the factor by which it amplifies.
"""
import datetime
import pathlib

import numpy as np

HERE = pathlib.Path(__file__).resolve().parent
LINE, SHORT_CIRCUIT, BANK = 13800.0, 110e6, 1.2e6
PHASE = LINE / 3**0.5
ORDERS = (5, 7, 11, 13)
MINUTES = np.arange(7 * 1440)
HOUR, DAY = MINUTES % 1440 / 60, MINUTES // 1440
random = np.random.default_rng(7)


def wander(size, minutes):
    """A factor near 1 that drifts with the given correlation time."""
    kernel = np.exp(-np.arange(5 * minutes) / minutes)
    noise = np.convolve(random.standard_normal(MINUTES.size + kernel.size - 1), kernel, "valid")
    return np.exp(size * noise / np.linalg.norm(kernel))


def runs(minutes):
    """0 or 1, staying so many minutes on average."""
    return np.cumsum(random.random(MINUTES.size) < 1 / minutes) % 2


def shift(start, end, night, weekend):
    day = (np.tanh((HOUR - start) / 0.5) - np.tanh((HOUR - end) / 0.5)) / 2
    return night + (1 - night) * day * np.where(DAY < 5, 1, weekend)


def plant(linear, converter, angle, step=0):
    """Its complex power, and by order its admittance and its source, behind its own transformer.

    With a `step` in var, capacitors of that size follow its reactive power.
    """
    capacitors = step * np.floor(0.44 * linear / step) if step else 0
    load = linear * (0.9 + 0.44j) + converter * (0.95 + 0.31j) - 1j * capacitors
    behind = {h: (linear * (0.9 - 0.44j / h) + 1j * h * capacitors) / LINE**2 for h in ORDERS}
    admittance = {h: 1 / (1 / behind[h] + 0.05j * h * LINE**2 / (linear + converter).max()) for h in ORDERS}
    size = {5: 0.27, 7: 0.11, 11: 0.055, 13: 0.035}
    source = {h: size[h] * converter / (3 * PHASE) * wander(0.015, 60) * np.exp(1j * h * angle) for h in ORDERS}
    return load, admittance, source


PLANTS = {
    "Foundry": plant(1.2e6 * shift(6, 22, 0.4, 0.3) * wander(0.04, 40), 3.4e6 * shift(6, 20, 0.2, 0.3) * (0.45 + 0.55 * runs(70)), 0.30),
    "Mill": plant(1.8e6 * shift(7, 18, 0.7, 0.8) * wander(0.04, 40), 1.9e6 * shift(7, 18, 0.6, 0.6) * (0.6 + 0.4 * runs(110)), 0.41),
    "Mall": plant(2.6e6 * shift(9, 22, 0.25, 1) * wander(0.05, 40) * (0.85 + 0.15 * runs(90)), 0 * HOUR, 0, step=0.15e6),
}
# On three wires, what is uneven between the phases is of the opposite sequence.
UNEVEN = {"Foundry": 0.03, "Mill": -0.02j, "Mall": 0}
late = random.normal(0, 0.2, (2, 7))[:, DAY]
bank_on = (HOUR > 8 + late[0]) & (HOUR < 21 + late[1])
others = 2e6 * shift(7, 23, 0.4, 0.9)
lag = (sum(load.real for load, _, _ in PLANTS.values()) + 0.9 * others) / SHORT_CIRCUIT
fundamental = PHASE * (1.03 - 0.6 * lag + bank_on * BANK / SHORT_CIRCUIT) * wander(0.002, 90)
columns, truth = {"Bank": np.round(bank_on.reshape(-1, 10).mean(1))}, ["party,order,phase,share,emission,factor"]


def log(channel, unit, order, values):
    blocks = values.reshape(-1, 10)
    error = 1 + 0.002 * random.standard_normal((2, len(blocks)))
    columns[f"{channel} H{order} ({unit})"] = np.sqrt((abs(blocks) ** 2).mean(1)) * error[0]
    reference = channel == "Va" and order == 1
    columns[f"{channel} H{order} (deg)"] = np.round(np.degrees(np.angle(blocks.mean(1)) + (error[1] - 1) * (not reference)), 1)


def share(part, voltage):
    return 100 * (part * voltage.conj()).real.sum() / (abs(voltage) ** 2).sum()


def factor(admittance, total, voltage):
    """The RMS voltage, over what it would be without that admittance."""
    return np.linalg.norm(voltage) / np.linalg.norm(voltage * total / (total - admittance))


background = {h: part * PHASE * wander(0.05, 120) * np.exp(1j * h * (lag + 0.15)) for h, part in zip(ORDERS, (0.011, 0.006, 0.002, 0.001))}
for p, phase in enumerate("abc"):
    turn = np.exp(-2j * np.pi / 3 * p)
    log("V" + phase, "V", 1, fundamental * turn)
    for name, (load, _, _) in PLANTS.items():
        log(f"I{phase}_{name}", "A", 1, load.conj() / 3 / fundamental * turn)
    for h in ORDERS:
        supply = SHORT_CIRCUIT / LINE**2 / (0.1 * h**0.5 + 1j * h)
        rest = supply + (others * (0.9 - 0.44j / h) + 1j * h * BANK * bank_on) / LINE**2
        sources = {name: source[h] * (turn**h + UNEVEN[name] * turn**-h) for name, (_, _, source) in PLANTS.items()}
        total = rest + sum(y[h] for _, y, _ in PLANTS.values())
        voltage = (background[h] * supply * turn**h + sum(sources.values())) / total
        log("V" + phase, "V", h, voltage)
        for name, (_, y, _) in PLANTS.items():
            current = voltage * y[h] - sources[name]
            log(f"I{phase}_{name}", "A", h, current)
            shares = f"{share(sources[name] / total, voltage):.2f},{share(-current / rest, voltage):.2f}"
            truth.append(f"{name},{h},{phase.upper()},{shares},{factor(y[h], total, voltage):.3f}")
        truth.append(f"rest,{h},{phase.upper()},,,{factor(1j * h * BANK * bank_on / LINE**2, total, voltage):.3f}")

names = sorted(columns, key=lambda name: (name != "Bank", name[0] != "V", name.split(" ")[0][3:]))
with open(HERE / "week.csv", "w") as file:
    file.write(",".join(["Time", *names]) + "\n")
    for row in range(len(columns["Bank"])):
        time = datetime.datetime(2026, 3, 2) + datetime.timedelta(minutes=10 * row)
        file.write(f"{time:%Y-%m-%d %H:%M}," + ",".join(f"{columns[name][row]:.4g}" for name in names) + "\n")
(HERE / "truth.csv").write_text("\n".join(truth) + "\n")
