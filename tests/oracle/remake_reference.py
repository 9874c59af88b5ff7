"""Computes the paper's experiments and the other cases in tests/data/reference again, with the model in time.

Name some cases, or none for all. It prints how far the stored values are from the new ones; --write replaces them.
"""
import json
import re
import sys
from pathlib import Path

import numpy as np

import farfield

UNITS = {"": 1, "deg": 1, "mm": 1e-3, "ps": 1e-12}
HEADER = "theta_deg,phi_deg,energy_J_per_sr,directivity_dB,fidelity"


def quantity(text):
    number, unit = re.fullmatch(r"([\d.]+)([a-z]*)", text).groups()
    return float(number) * UNITS[unit]


def numbers(text):
    return [float(part) for part in text.split(",")]


def array_of(folder, words):
    flags = {flag[2:]: value for flag, value in zip(words[::2], words[1::2])}
    if flags["element"] == "dipole":
        wire = farfield.dipole(quantity(flags["length"]), numbers(flags["axis"]))
    else:
        wire = farfield.rhombus(quantity(flags["side"]), quantity(flags["opening"]), numbers(flags["normal"]))
    table = np.loadtxt(folder / "positions.csv", delimiter=",", skiprows=1, ndmin=2)
    steering = table[:, :3] @ farfield.unit(*numbers(flags["steer"])) / farfield.C0 if "steer" in flags else 0
    return farfield.Array(wire, table[:, :3], table[:, 3], table[:, 4] * 1e-12 + steering, quantity(flags["rise"]),
                          float(flags["power"]), int(flags["pulses"]), quantity(flags["period"]))


def remake(folder, write):
    case = json.loads((folder / "case.json").read_text())
    stored = np.loadtxt(folder / "expected.csv", delimiter=",", skiprows=1)
    array = array_of(folder, case["new"])
    total = array.radiated_energy()
    energy, fidelity = np.array([array.observe(farfield.unit(*row[:2])) for row in stored]).T
    directivity = 10 * np.log10(np.maximum(4 * np.pi * energy / total, 1e-30))
    fidelity[directivity < -100] = np.nan
    strong = stored[:, 3] > stored[:, 3].max() - 40
    print(f"{folder.name}: total {total / case['radiated_energy_J'] - 1:.0e},"
          f" directivity {np.abs(directivity - stored[:, 3])[strong].max():.0e} dB,"
          f" fidelity {np.abs(fidelity - stored[:, 4])[strong].max():.0e}")
    if write:
        (folder / "case.json").write_text(json.dumps(case | {"radiated_energy_J": float(f"{total:.7g}")}) + "\n")
        rows = [f"{theta:g},{phi:g},{e:.6e},{d:.4f},{f:.5f}".replace("nan", "NaN")
                for (theta, phi), e, d, f in zip(stored[:, :2], energy, directivity, fidelity)]
        (folder / "expected.csv").write_text("\n".join([HEADER, *rows]) + "\n")


if __name__ == "__main__":
    cases = Path(__file__).parent.parent / "data/reference"
    for name in [word for word in sys.argv[1:] if word != "--write"] or sorted(case.name for case in cases.iterdir()):
        remake(cases / name, "--write" in sys.argv)
