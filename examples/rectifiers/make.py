#!/usr/bin/env python3
"""Simulates plant.cir with the bank off and on. Needs ngspice and numpy.

With no arguments it writes this example's recordings, truth.csv, and filtered.csv, the voltages with
a tuned filter in. With FOLDER and seeds, it writes tables of phasors for random variants of the
plant, as the tests use.

A party's true share is the voltage that its rectifier's currents cause when they alone are injected
into the passive network, projected on the whole voltage.
"""
import pathlib
import re
import subprocess
import sys
import tempfile

import numpy as np

HERE = pathlib.Path(__file__).resolve().parent
CHANNELS = [f"v({p})" for p in "abc"] + [f"i(v{who}{p})" for who in ("mill", "plater", "office") for p in "abc"]
HEADERS = [f"V{p} (V)" for p in "abc"] + [f"I{p}_{who} (A)" for who in ("mill", "plater", "office") for p in "abc"]
RECTIFIERS = {"Mill": ("mr", "mba"), "Plater": ("pr", "pba")}
ORDERS, CYCLES, POINTS = 50, 30, 2400


def ngspice(params, analysis, vectors):
    """The analysis's first column, then a column for each vector (two if it is complex)."""
    text = (HERE / "plant.cir").read_text()
    for name, value in params.items():
        text = re.sub(rf"(?m)^(\.param.*\b{name}=)\S+", rf"\g<1>{value:.6g}", text)
    text += f".control\nset wr_singlescale\nset numdgt=10\n{analysis}\nwrdata out {' '.join(vectors)}\nquit\n.endc\n.end\n"
    with tempfile.TemporaryDirectory() as folder:
        (pathlib.Path(folder) / "run.cir").write_text(text)
        subprocess.run(["ngspice", "-b", "run.cir"], cwd=folder, capture_output=True, check=True)
        return np.loadtxt(pathlib.Path(folder) / "out").T


def steady(params):
    """RMS phasors [channel, order] of the last two cycles: the meter's, then the rectifiers' own currents."""
    vectors = CHANNELS + [f"i(v{probe}{p})" for probe, _ in RECTIFIERS.values() for p in "abc"]
    step = 1 / 60 / POINTS
    time, *rows = ngspice(params, f"tran {step} {CYCLES / 60} {(CYCLES - 2.1) / 60} {step} uic", vectors)
    if time[-1] < 0.999 * CYCLES / 60:
        raise RuntimeError(f"ngspice stopped at {time[-1]} s")
    grid = (CYCLES - 2 + np.arange(8 * POINTS) / (4 * POINTS)) / 60
    spectra = np.fft.rfft([np.interp(grid, time, row) for row in rows]) * 2**0.5 / len(grid)
    return spectra[:, : 2 * ORDERS + 1 : 2]


def truth(params, off):
    _, *parts = ngspice(params | {"rectifiers": 0}, f"ac lin {ORDERS} 60 {60 * ORDERS}", [f"v({board})" for _, board in RECTIFIERS.values()])
    lines = ["party,phase,order,share"]
    for k, party in enumerate(RECTIFIERS):
        transfer = parts[2 * k] + 1j * parts[2 * k + 1]
        for p, phase in enumerate("ABC"):
            for order in (5, 7, 11, 13):
                own = -transfer[order - 1] * off[len(CHANNELS) + 3 * k + p, order]
                if abs(off[p, order]) > 0.002 * abs(off[p, 1]):
                    lines.append(f"{party},{phase},{order},{100 * (own / off[p, order]).real:.2f}")
    return "\n".join(lines) + "\n"


def filtered(params):
    spectra = steady(params | {"filtered": 1})
    rows = [f"{phase},{order},{abs(spectra[p, order]):.4f}" for p, phase in enumerate("ABC") for order in range(5, 26) if order % 6 in (1, 5)]
    return "\n".join(["phase,order,volts"] + rows) + "\n"


def write_waveform(path, spectra, random):
    """Twelve cycles at 128 samples a cycle, from any instant, with 0.02 % of noise."""
    time = np.arange(12 * 128) / 7680
    turns = np.exp(2j * np.pi * 60 * np.outer(np.arange(1, ORDERS + 1), time + random.random()))
    samples = 2**0.5 * (spectra[: len(CHANNELS), 1:] @ turns).real
    samples += 2e-4 * samples.std(axis=1, keepdims=True) * random.normal(size=samples.shape)
    np.savetxt(path, np.vstack([time, samples]).T, ["%.8f"] + ["%.2f"] * len(CHANNELS), ",", header=",".join(["Time (s)"] + HEADERS), comments="")


def write_table(path, spectra):
    rows = [",".join(["order"] + HEADERS)]
    for order in (h for h in range(1, ORDERS) if h % 6 in (1, 5)):
        rows.append(",".join([str(order)] + [f"{z.real:.5f}{z.imag:+.5f}j" for z in spectra[: len(CHANNELS), order]]))
    path.write_text("\n".join(rows) + "\n")


def variant(random):
    """Other sizes, and banks that may be absent, plain, detuned or tuned to order 4.7."""
    params = {"bank": 50e3, "ssc": random.uniform(10e6, 30e6), "xr": random.uniform(4, 10), "fifth": random.uniform(0.003, 0.02), "officebank": random.uniform(1e4, 7e4)}
    for plant in ("mill", "plater"):
        load = random.uniform(6e4, 2.5e5)
        params |= {f"{plant}kw": random.uniform(40, 220), f"{plant}choke": random.uniform(0.025, 0.06), f"{plant}load": load}
        params |= {f"{plant}bank": load * random.choice([1e-5, 0.2, 0.4]), f"{plant}reactor": random.choice([0, 0.045, 0.07, 0.14])}
    return params


def main(arguments):
    if not arguments:
        random = np.random.default_rng(1)
        off, on = steady({}), steady({"switched": 1})
        write_waveform(HERE / "before.csv", off, random)
        write_waveform(HERE / "after.csv", on, random)
        (HERE / "truth.csv").write_text(truth({}, off))
        (HERE / "filtered.csv").write_text(filtered({}))
    for seed in arguments[1:]:
        folder, params = pathlib.Path(arguments[0]), variant(np.random.default_rng(int(seed)))
        off = steady(params)
        write_table(folder / f"{seed}-before.csv", off)
        write_table(folder / f"{seed}-after.csv", steady(params | {"switched": 1}))
        (folder / f"{seed}-truth.csv").write_text(truth(params, off))
        (folder / f"{seed}-filtered.csv").write_text(filtered(params))


if __name__ == "__main__":
    main(sys.argv[1:])
