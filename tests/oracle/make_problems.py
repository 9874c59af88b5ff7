"""Makes tests/data/oracle/problems.json: seeded problems of every kind, with what the spectral model gives for them.

Run it from anywhere; it takes a few minutes. OracleProblemsTest puts the same problems to the solvers.
"""
import json
from pathlib import Path

import numpy as np

import spectral

BAND = (3e9, 10e9)
OHMS = 50.0


def antenna(xi, f):
    """A dispersive antenna behind 0.8 ns of cable: two crossed currents off its origin, before a reflector."""
    resonance = 1 / (1 + 1.2j * (f / 6e9 - 6e9 / np.maximum(f, 1)))
    k = 2 * np.pi * f / spectral.C0
    gain = np.outer(np.exp(1j * k * (xi @ [0.004, 0.001, 0.009])), [1, 0, 0.2])
    gain += np.outer(0.5j * np.exp(1j * k * (xi @ [-0.002, 0.006, 0.005])), [0, 1, 0])
    gain = (gain - np.outer(gain @ xi, xi)) * (resonance * np.exp(-2j * np.pi * f * 0.8e-9) * (6 + 4 * xi[2]))[:, None]
    # The trapezoid rule gives the band's ends half of the energy's weight.
    inside = np.sqrt(np.clip(np.minimum(f - BAND[0], BAND[1] - f) / (f[1] - f[0]) + 0.5, 0, 1))
    return spectral.length_of(gain, np.maximum(f, 1), OHMS) * inside[:, None]


def ideal(exponent):
    def length(xi, f):
        theta, phi = np.arccos(np.clip(xi[2], -1, 1)), np.arctan2(xi[1], xi[0])
        _, along_theta, along_phi = spectral.basis(np.degrees(theta), np.degrees(phi))
        size = 1 if exponent is None else max(xi[2], 0) ** exponent
        return np.outer(np.full(len(f), 0.004 * size), along_theta * np.cos(phi) - along_phi * np.sin(phi))
    return length


def cable(f):
    return 2 * np.exp(-2j * np.pi * f * 1.5e-9) / (1 + 1j * f / 5e9)


def response(kind):
    if "vertices" in kind:
        return spectral.wires(kind["vertices"])
    return antenna if kind["type"] == "table" else ideal(kind.get("exponent"))


def spectrum(pulse, f):
    if "sigma" in pulse:
        return spectral.gaussian(f, pulse["sigma"], pulse["order"])
    return spectral.modulated(f, pulse["rise"], pulse["power"], pulse["carrier"])


def solve(problem, step, top, order, random):
    f = np.arange(0, top, step)
    current = spectrum(problem["pulse"], f) * spectral.train(f, problem["times"], problem["amplitudes"])
    elements, rows = [], problem["elements"]
    for row in rows:
        placed = spectral.placed(response(problem["kind"]), row["position"], spectral.frame(row["normal"], row["roll"]))
        elements.append(spectral.over_ground(placed) if problem["ground"] else placed)
    array = spectral.Array(
        f, current * (cable(f) if problem["cable"] else 1), elements,
        np.array([row["weight"] * np.exp(1j * row["phase"]) for row in rows]), np.array([row["delay"] for row in rows]))
    lowest = 0 if problem["ground"] or "exponent" in problem["kind"] else -1
    directions = [[40, 25]] + [[round(np.degrees(np.arccos(random.uniform(lowest, 1))), 2),
                                round(random.uniform(0, 360), 2)] for _ in range(19)]
    units = [spectral.basis(*direction)[0] for direction in directions]
    return problem | {"radiated_energy_J": float(f"{array.radiated_energy(order, lowest):.7g}"),
                      "directions": directions,
                      "energy_J_per_sr": [float(f"{array.energy(xi):.7g}") for xi in units],
                      "fidelity": [round(array.fidelity(xi), 6) for xi in units]}


def problem(name, kind, count, size, pulse, step, top, order, orientations=1, ground=False, phases=False,
            with_cable=False, code=(1,), normal=None):
    random = np.random.default_rng(list(name.encode()))
    turns = [(normal or random.normal(size=3).round(3).tolist(), round(random.uniform(0, 360)))
             for _ in range(orientations)]
    beam = spectral.basis(40, 25)[0]
    rows = []
    for n in range(count):
        position = (random.uniform(0, size, 3) * [1, 1, 0.3] + [0, 0, 0.012]).round(6)
        rows.append({"position": position.tolist(), "normal": turns[n % orientations][0],
                     "roll": turns[n % orientations][1], "weight": round(random.uniform(-0.3, 1), 3),
                     "delay": 0 if phases else float(f"{beam @ position / spectral.C0:.5g}"),
                     "phase": round(-2 * np.pi * 5e9 * (beam @ position) / spectral.C0, 4) if phases else 0})
    return solve({"name": name, "kind": kind, "ground": ground, "cable": with_cable, "pulse": pulse,
                  "times": [m * 4e-10 for m in range(len(code))], "amplitudes": list(code), "elements": rows},
                 step, top, order, random)


def main():
    dipole = {"vertices": [[0, 0, -0.002], [0, 0, 0.002]]}
    loop = {"vertices": [[0.003, 0, 0], [0, 0.002, 0], [-0.003, 0, 0], [0, -0.002, 0], [0.003, 0, 0]]}
    hook = {"vertices": [[0, 0, 0], [0.006, 0, 0], [0.006, 0.004, 0.002], [0.001, 0.005, -0.003]]}
    table, isotropic, cosine = {"type": "table"}, {"type": "ideal"}, {"type": "ideal", "exponent": 0.7}
    monocycle, doublet = {"sigma": 50e-12, "order": 1}, {"sigma": 60e-12, "order": 2}
    burst = {"rise": 6e-10, "power": 12, "carrier": 6.5e9}
    problems = [
        problem("hooks turned every way", hook, 12, 0.05, doublet, 1e8, 18e9, 24, 12, code=(1, -1, 1)),
        problem("100 loops in three orientations", loop, 100, 0.06, monocycle, 2e8, 20e9, 26, 3),
        problem("150 dipoles", dipole, 150, 0.07, monocycle, 1e8, 20e9, 28, code=(1, 1)),
        problem("hooks over ground", hook, 5, 0.04, monocycle, 1e8, 20e9, 26, 2, ground=True, code=(1, 0.5, -1)),
        problem("level dipoles over ground", dipole, 24, 0.05, doublet, 2e8, 18e9, 26, ground=True, normal=[1, 2, 0]),
        problem("phase shifters on a baseband pulse", dipole, 24, 0.06, monocycle, 2e7, 20e9, 24, phases=True),
        problem("phase shifters over ground", loop, 6, 0.04, doublet, 5e7, 18e9, 24, 2, True, True, code=(1, -1)),
        problem("loops behind a cable", loop, 8, 0.05, monocycle, 1e8, 20e9, 24, with_cable=True, code=(1, 1, -1)),
        problem("tables oriented alike", table, 24, 0.1, burst, 5e7, 10.1e9, 28, code=(1, -1)),
        problem("tables with all else", table, 6, 0.06, burst, 5e7, 10.1e9, 28, 3, True, True, True),
        problem("a pulse wider than its table", table, 5, 0.06, monocycle, 1e7, 10.1e9, 24, 2),
        problem("isotropic elements", isotropic, 9, 0.06, monocycle, 1e8, 20e9, 24, code=(1, 1)),
        problem("cosine elements", cosine, 22, 0.06, doublet, 2e8, 18e9, 40, normal=[0, 0, 1]),
    ]
    lines = ",\n".join(json.dumps(one, separators=(",", ":")) for one in problems)
    (Path(__file__).parent.parent / "data/oracle/problems.json").write_text(f"[\n{lines}\n]\n")


if __name__ == "__main__":
    main()
