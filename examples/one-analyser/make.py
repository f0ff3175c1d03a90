#!/usr/bin/env python3
"""Simulates one analyser at one customer of a 20 kV bus, and writes log.csv and truth.csv. Needs numpy.

The customer, a plastics plant, has four variable-speed drives, motors, and a fixed bank of capacitors
behind its own transformer. The network has a supply, cables, houses, and a background distortion that follows
the evenings, wanders, and steps as an unmetered neighbour starts and stops. The bus is solved every 30 s in
each phase, for a week. The analyser logs every ten minutes: the RMS of each order, and the angle of its mean
against the fundamental of phase A.

truth.csv gives the customer's superposition share, weighted by the squared voltage, and the factor by which its
passive equipment amplifies. The whole current of a drive is its source, with the part that follows the voltage.
"""
import datetime
import pathlib

import numpy as np

HERE = pathlib.Path(__file__).resolve().parent
LINE, SHORT_CIRCUIT, TRANSFORMER = 20e3, 66e6, 5e6
PHASE = LINE / 3**0.5
# Of a six-pulse drive at full load, as a part of its fundamental.
SPECTRUM = {5: -0.33, 7: -0.12, 11: 0.07, 13: 0.04}
BACKGROUND = {5: 0.02, 7: 0.008, 11: 0.003, 13: 0.002}
STEPS_A_MINUTE, STEPS_A_READING = 2, 20
TIME = np.arange(7 * 1440 * STEPS_A_MINUTE) / STEPS_A_MINUTE
HOUR, DAY = TIME % 1440 / 60, (TIME // 1440).astype(int)
random = np.random.default_rng(11)


def drift(minutes):
    """Gaussian with a deviation of 1, and the given correlation time."""
    kernel = np.exp(-np.arange(5 * minutes * STEPS_A_MINUTE) / (minutes * STEPS_A_MINUTE))
    return np.convolve(random.standard_normal(TIME.size + kernel.size - 1), kernel, "valid") / np.linalg.norm(kernel)


def batches(minutes, values):
    """One of the values at a time, each drawn anew after so many minutes on average."""
    batch = np.cumsum(random.random(TIME.size) < 1 / (minutes * STEPS_A_MINUTE))
    return random.choice(values, batch[-1] + 1)[batch]


def working(start, end, days):
    late = random.normal(0, 0.15, (2, 7))[:, DAY]
    return (HOUR > start + late[0]) & (HOUR < end + late[1]) & (DAY < days)


# Each drive's rating in VA, and its load as a part of that.
DRIVES = [
    (rating, runs * batches(minutes, [0, 0.55, 0.7, 0.85, 1, 1]) * (1 + 0.02 * drift(3)))
    for rating, minutes, runs in (
        (0.9e6, 110, working(6, 22, 6)), (0.7e6, 45, working(6, 22, 5)), (0.5e6, 25, working(7, 17, 5)), (0.4e6, 200, 1))
]
motors = 1.1e6 * (1 + 0.08 * drift(60)) + working(6, 22, 6) * (0.5e6 * batches(50, [0.3, 1, 1]) + 0.4e6 * batches(20, [0, 1]))
capacitors = 0.6e6
plant = motors * (0.85 + 0.53j) + sum(rating * load for rating, load in DRIVES) * (0.97 + 0.24j) - 1j * capacitors

evening = np.exp(-(((HOUR - 20) / 3) ** 2))
neighbour = working(7, 19, 5) * batches(60, [0.2, 1, 1])
houses = 1.2e6 * (0.5 + 0.7 * evening + 0.3 * (HOUR > 7) + 0.04 * drift(30))
supply_angle = np.arctan(8)
drawn = plant + (houses + 0.6e6 * neighbour) * (0.96 + 0.28j)
fundamental = PHASE * (1.03 + 0.003 * drift(120) - np.exp(1j * supply_angle) * drawn.conj() / SHORT_CIRCUIT)
# The drives keep time with the voltage behind the customer's transformer.
firing = np.angle(fundamental) - 0.06 * plant.real / TRANSFORMER

columns, truth = {}, ["party,order,phase,share,factor"]


def log(channel, unit, order, values):
    readings = (values * np.exp(-1j * order * np.angle(fundamental))).reshape(-1, STEPS_A_READING)
    size, angle = 0.001 * random.standard_normal((2, len(readings))) * (order > 1)
    columns[f"{channel} H{order} ({unit})"] = np.sqrt((abs(readings) ** 2).mean(1)) * (1 + size)
    columns[f"{channel} H{order} (deg)"] = np.round(np.degrees(np.angle(readings.mean(1)) + angle), 1) + 0.0


TURNS = {phase: np.exp(-2j * np.pi / 3 * p) for p, phase in enumerate("abc")}
for phase, turn in TURNS.items():
    log("V" + phase, "V", 1, fundamental * turn)
    log("I" + phase, "A", 1, (plant / 3 / fundamental).conj() * turn)

for h, part in SPECTRUM.items():
    supply = SHORT_CIRCUIT / LINE**2 / (np.cos(supply_angle) * h**0.5 + 1j * h * np.sin(supply_angle))
    network = supply + (houses * (0.7 - 0.4j / h) + 1j * h * 0.08e6) / LINE**2
    level = (0.75 + 0.5 * evening + 0.25 * neighbour) * np.exp(0.08 * drift(180) + 0.03 * drift(5))
    emf = BACKGROUND[h] * PHASE * level * np.exp(1j * (2.4 - 0.15 * (h - 5) + 0.015 * h * drift(240)))

    transformer = (0.008 * h**0.5 + 0.06j * h) * LINE**2 / TRANSFORMER
    inside = (motors * (0.45 + 0.5 / (0.1 + 0.2j * h)) + 1j * h * capacitors) / LINE**2
    # A running drive also draws from a harmonic voltage, as a reactor of 0.45 per unit would.
    chokes = sum(rating * (load > 0) for rating, load in DRIVES) / (0.45j * h) / LINE**2
    source = sum(-part * rating * load**0.8 / (3 * PHASE) * np.exp(1j * h * (firing - 0.08 * load)) for rating, load in DRIVES)
    source = source * (1 + 0.01 * (drift(10) + 1j * drift(10)))
    through = 1 / (1 + transformer * (inside + chokes))
    passive = inside / (1 + transformer * inside)

    for phase, turn in TURNS.items():
        # On three wires, what is uneven between the phases is of the opposite sequence.
        own = source * through * (turn**h + 0.03 * turn**-h)
        voltage = (own + emf * supply * (turn**h + 0.03j * turn**-h)) / (network + (inside + chokes) * through)
        current = (inside + chokes) * through * voltage - own
        log("V" + phase, "V", h, voltage)
        log("I" + phase, "A", h, current)
        caused = (passive * voltage - current) / (network + passive)
        share = 100 * (caused * voltage.conj()).real.sum() / (abs(voltage) ** 2).sum()
        factor = np.linalg.norm(voltage) / np.linalg.norm(voltage * (network + passive) / network)
        truth.append(f"Plastics plant,{h},{phase.upper()},{share:.2f},{factor:.3f}")

names = sorted(columns, key=lambda name: (name[0] != "V", name[1]))
with open(HERE / "log.csv", "w") as file:
    file.write(",".join(["Time", *names]) + "\n")
    for row in range(TIME.size // STEPS_A_READING):
        time = datetime.datetime(2026, 3, 2) + datetime.timedelta(minutes=10 * row)
        file.write(f"{time:%Y-%m-%d %H:%M}," + ",".join(f"{columns[name][row]:.5g}" for name in names) + "\n")
(HERE / "truth.csv").write_text("\n".join(truth) + "\n")
