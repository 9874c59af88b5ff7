"""Writes the antenna of ClosedFormAntenna.java as openEMS would, in both layouts of nf2ff. Needs NumPy and h5py."""
import h5py
import numpy as np

C = 299792458.0
FREQUENCIES = np.array([3.0e9, 3.2e9, 3.4e9])
THETA = np.radians(np.arange(-180, 180, 30))
PHI = np.radians(np.arange(0, 180, 30))
RADIUS, PORT, LOAD = 2.0, 50.0, 75.0
WIDTH, CENTRE, CARRIER = 100e-12, 600e-12, 3e9


def field(theta, phi, f):
    unit = np.array([np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)])
    axes = [[np.cos(theta) * np.cos(phi), np.cos(theta) * np.sin(phi), -np.sin(theta)], [-np.sin(phi), np.cos(phi), 0]]
    advance = unit @ [0.004, -0.003, 0.006] / C - 0.5e-9
    return np.array(axes) @ [2, 1 + 3j, -1.5] * (f / 3e9) * (1 + unit[2] / 3) * np.exp(2j * np.pi * f * advance)


def volts(t):
    return np.exp(-(((t - CENTRE) / WIDTH) ** 2) / 2) * np.cos(2 * np.pi * CARRIER * (t - CENTRE))


def incident(f):
    """Twice the Fourier transform of (V + R I) / 2 sqrt(R), for a port that sees a resistance."""
    lobes = sum(np.exp(-2 * (np.pi * WIDTH * (f + side * CARRIER)) ** 2) for side in (-1, 1))
    spectrum = WIDTH * np.sqrt(2 * np.pi) * lobes * np.exp(-2j * np.pi * f * CENTRE)
    return spectrum * (1 + PORT / LOAD) / (2 * np.sqrt(PORT))


for name, split in (("split.h5", True), ("complex.h5", False)):
    with h5py.File(name, "w") as file:
        for axis, values in (("theta", THETA), ("phi", PHI), ("r", [RADIUS])):
            file["Mesh/" + axis] = np.float32(values)
        file.create_group("nf2ff").attrs["Frequency"] = np.float32(FREQUENCIES) if split else FREQUENCIES
        for n, f in enumerate(FREQUENCIES):
            scale = incident(f) * np.exp(-2j * np.pi * f * RADIUS / C) / RADIUS
            values = scale * np.array([[field(theta, phi, f) for phi in PHI] for theta in THETA])
            for index, component in enumerate(("E_theta", "E_phi")):
                path, table = f"nf2ff/{component}/FD/f{n}", values[:, :, index]
                if split:
                    file[path + "_real"], file[path + "_imag"] = table.T.real, table.T.imag
                else:
                    file[path] = table

# Port 2 is driven, and port 1 is a load. The currents are sampled between the voltages.
times = np.arange(64) * 20e-12
for name, late, scale in (("ut1", 0, 0.1), ("it1", 2e-12, -0.1 / PORT), ("ut2", 0, 1), ("it2", 2e-12, 1 / LOAD)):
    np.savetxt("port_" + name, np.c_[times + late, scale * volts(times + late)], "%.9g", "\t", header="t/s\tvalue",
               comments="% ")
