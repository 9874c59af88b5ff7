"""An independent, slow model of docs/physics.md in the frequency domain, with exp(+jwt).

An element is a function (xi, f) -> h, its effective length: the transverse far-field potential per ampere of source
current, of shape (frequencies, 3). Nothing here is interpolated or tuned.
"""
from dataclasses import dataclass
from math import lgamma
from typing import Callable

import numpy as np

C0 = 299792458.0
Z0 = 376.730313412
MU0 = Z0 / C0
MIRROR = np.array([1.0, 1.0, -1.0])
Element = Callable[[np.ndarray, np.ndarray], np.ndarray]


def basis(theta_deg: float, phi_deg: float) -> np.ndarray:
    """The unit vectors along r, theta and phi."""
    t, p = np.radians([theta_deg, phi_deg])
    return np.array([[np.sin(t) * np.cos(p), np.sin(t) * np.sin(p), np.cos(t)],
                     [np.cos(t) * np.cos(p), np.cos(t) * np.sin(p), -np.sin(t)], [-np.sin(p), np.cos(p), 0]])


def frame(normal, roll_deg: float = 0) -> np.ndarray:
    """The columns u, v and n."""
    n = np.array(normal, float) / np.linalg.norm(normal)
    u = np.array([0, 0, 1.0]) - n[2] * n
    u = u / np.linalg.norm(u) if np.linalg.norm(u) > 1e-9 else np.array([1.0, 0, 0])
    u = u * np.cos(np.radians(roll_deg)) + np.cross(n, u) * np.sin(np.radians(roll_deg))
    return np.stack([u, np.cross(n, u), n], 1)


def wires(vertices) -> Element:
    vertices = np.array(vertices, float)
    steps, middles = np.diff(vertices, axis=0), (vertices[1:] + vertices[:-1]) / 2

    def length(xi, f):
        h = (np.sinc(np.outer(f, steps @ xi) / C0) * np.exp(2j * np.pi * np.outer(f, middles @ xi) / C0)) @ steps
        return h - np.outer(h @ xi, xi)
    return length


def placed(element: Element, position, axes=np.eye(3)) -> Element:
    return lambda xi, f: element(xi @ axes, f) @ axes.T * np.exp(2j * np.pi * f * (xi @ position) / C0)[:, None]


def over_ground(element: Element) -> Element:
    return lambda xi, f: (element(xi, f) - element(xi * MIRROR, f) * MIRROR) * (xi[2] >= -1e-12)


def length_of(gain: np.ndarray, f: np.ndarray, ohms: float) -> np.ndarray:
    """h from G, which is r E per unit incident wave."""
    return gain * (np.sqrt(ohms) / 2 * 4 * np.pi / (-2j * np.pi * f * MU0))[:, None]


def power_exponential(f, rise, power):
    return rise * np.exp(power + lgamma(power + 1) - (power + 1) * np.log(power + 2j * np.pi * f * rise))


def modulated(f, rise, power, carrier, phase_deg=90):
    turn = np.exp(1j * (np.radians(phase_deg) - 2 * np.pi * carrier * rise))
    upper, lower = power_exponential(f - carrier, rise, power), power_exponential(f + carrier, rise, power)
    return (turn * upper - lower / turn) / 2j


def gaussian(f, sigma, order):
    """The Gaussian monocycle (order 1) or doublet (order 2)."""
    w = 2 * np.pi * f * sigma
    return sigma * np.sqrt(2 * np.pi) * np.exp(-w * w / 2 - 7.5j * w) * (1j * w * np.exp(0.5) if order == 1 else w * w)


def train(f, times, amplitudes):
    return np.exp(-2j * np.pi * np.outer(f, times)) @ np.asarray(amplitudes, float)


def highest(cross: np.ndarray, f: np.ndarray) -> float:
    """The greatest value over time of the real part of the sum of cross * exp(jwt); f is on a grid through 0."""
    bins = np.rint(f / (f[1] - f[0])).astype(int)
    padded = np.zeros(1 << int(np.log2(bins[-1]) + 7), complex)
    padded[bins] = cross
    c = np.fft.ifft(padded).real * len(padded)
    left, right = np.roll(c, 1), np.roll(c, -1)
    top = (c >= left) & (c > right)
    return (c[top] - (right - left)[top] ** 2 / (8 * (left - 2 * c + right)[top])).max()


def fidelity(signal: np.ndarray, reference: np.ndarray, f: np.ndarray) -> float:
    norms = np.linalg.norm(signal) * np.linalg.norm(reference)
    return highest((signal * reference.conj()).reshape(len(f), -1).sum(1), f) / norms if norms else float("nan")


@dataclass
class Array:
    f: np.ndarray  # evenly spaced, finely enough that nothing wraps round
    current: np.ndarray
    elements: list[Element]
    weights: np.ndarray  # complex for phase shifters
    delays: np.ndarray

    def __post_init__(self) -> None:
        self.current = self.current * np.where(self.f == 0, np.sqrt(0.5), 1)  # 0 Hz has no twin below zero

    def length(self, xi: np.ndarray) -> np.ndarray:
        return sum(e(xi, self.f) * (w * np.exp(-2j * np.pi * self.f * d))[:, None]
                   for e, w, d in zip(self.elements, self.weights, self.delays))

    def field(self, xi: np.ndarray) -> np.ndarray:
        """r E, in V s."""
        return self.length(xi) * (-2j * np.pi * self.f * MU0 / (4 * np.pi) * self.current)[:, None]

    def energy(self, xi: np.ndarray) -> float:
        return 2 * (np.abs(self.field(xi)) ** 2).sum() * (self.f[1] - self.f[0]) / Z0

    def fidelity(self, xi: np.ndarray) -> float:
        drive = self.current[:, None]
        return fidelity(self.length(xi) * drive, self.elements[0](xi, self.f) * drive, self.f)

    def radiated_energy(self, order: int, lowest_cosine: float = -1) -> float:
        nodes, weights = np.polynomial.legendre.leggauss(order)
        half = (1 - lowest_cosine) / 2
        return sum(w * half * np.pi / order * self.energy(basis(np.degrees(np.arccos(1 - half * (1 - z))), phi)[0])
                   for z, w in zip(nodes, weights) for phi in np.arange(2 * order) * 180 / order)

    def received(self, xi: np.ndarray, incident: np.ndarray) -> np.ndarray:
        """The beamformer's voltage for a plane wave that comes from xi, with this field at the origin."""
        return -(self.length(xi) * incident).sum(1)


def near_field(vertices, point, f: np.ndarray, nodes: int = 24) -> np.ndarray:
    """E per ampere at a point, of wires that carry a uniform current: each is a row of Hertzian dipoles."""
    vertices, k = np.array(vertices, float), 2 * np.pi * f[:, None] / C0
    total = np.zeros((len(f), 3), complex)
    for p, q in zip(vertices, vertices[1:]):
        for s, w in zip(*np.polynomial.legendre.leggauss(nodes)):
            to, moment = point - (p + (q - p) * (s + 1) / 2), (q - p) * w / 2
            r = np.linalg.norm(to)
            along = to * (to @ moment) / r**2
            total += Z0 / (4 * np.pi) * np.exp(-1j * k * r) * (
                -1j * k / r * (moment - along) + (3 * along - moment) * (1 / r**2 + 1 / (1j * k * r**3)))
    return total
