"""Reads an exported file with a library that is not PulseArray's, and prints its arrays as JSON."""
import csv
import json
import sys

import numpy as np


def read(path):
    if path.endswith(".mat"):
        from scipy.io import loadmat
        return {name: values for name, values in loadmat(path).items() if not name.startswith("__")}
    if path.endswith(".vtk"):
        import meshio
        mesh = meshio.read(path)
        return {"points": mesh.points, "quads": mesh.cells_dict["quad"], **mesh.point_data}
    with open(path, newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file, strict=True))
    return {name: [[float(row[name])] for row in rows] for name in rows[0] if name != "site"}


print(json.dumps({path: {name: np.asarray(values, float).tolist() for name, values in read(path).items()}
                  for path in sys.argv[1:]}))
