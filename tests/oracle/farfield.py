"""Independent, slow far-field model of docs/physics.md, used to make reference values.

Patterns are computed in the time domain, segment by segment. The total energy comes from a
different route (closed-form spectrum, sphere integral done analytically), so the two check each other.
"""
from dataclasses import dataclass
from math import exp, lgamma, pi, sqrt

import numpy as np
from scipy.signal import fftconvolve

C0 = 299792458.0
Z0 = 376.730313412


def unit(theta_deg, phi_deg):
    t, p = np.radians(theta_deg), np.radians(phi_deg)
    return np.stack([np.sin(t) * np.cos(p), np.sin(t) * np.sin(p), np.cos(t)], -1)


def pulse_width(rise, power):
    root = sqrt(power)
    return rise / root * (root / (root - 1)) ** (power - 1) * exp(-root)


def rhombus(side, opening_deg, normal):
    n = np.array(normal, float) / np.linalg.norm(normal)
    u = np.array([0, 0, 1.0]) - n[2] * n
    u = u / np.linalg.norm(u) if np.linalg.norm(u) > 1e-9 else np.array([1.0, 0, 0])
    half = np.radians(opening_deg) / 2
    a, b = side * np.cos(half) * u, side * np.sin(half) * np.cross(n, u)
    return np.array([a, b, -a, -b, a])


def dipole(length, axis):
    u = np.array(axis, float) / np.linalg.norm(axis)
    return np.array([-u, u]) * length / 2


@dataclass
class Array:
    wire: np.ndarray
    positions: np.ndarray
    weights: np.ndarray
    delays: np.ndarray
    rise: float
    power: float
    pulses: int
    period: float

    def drive(self, t, order):
        """Charge (order 0), current (1) or its slope (2) of the 1 A monocycle train."""
        nu, total = self.power, np.zeros_like(t)
        for m in range(self.pulses):
            x = (t - m * self.period) / self.rise
            on = (x > 0) & (x < 3 + 60 / nu)
            x = x[on]
            pe = np.exp(nu * (np.log(x) - x + 1))
            g = nu * (1 / x - 1)
            total[on] += pe * (1, g, g * g - nu / x**2)[order]
        return total * pulse_width(self.rise, nu) / self.rise**order

    def element(self, xi, t, order):
        """Transverse far-field potential (order 0) or its time derivative (1) of one element."""
        total = np.zeros((3, len(t)))
        for p, q in zip(self.wire, self.wire[1:]):
            a, b = xi @ p / C0, xi @ q / C0
            if abs(b - a) < 1e-6 * self.rise:
                mean = self.drive(t + (a + b) / 2, order + 1)
            else:
                mean = (self.drive(t + b, order) - self.drive(t + a, order)) / (b - a)
            total += np.outer(q - p - xi * (xi @ (q - p)), mean)
        return total

    def observe(self, xi, samples_per_rise=300):
        """Energy per steradian and fidelity factor in direction xi."""
        dt = self.rise / samples_per_rise
        arrival = self.delays - self.positions @ xi / C0
        margin = np.abs(self.wire).max() * 2 / C0 + dt
        length = (self.pulses - 1) * self.period + (3 + 40 / self.power) * self.rise + 2 * margin
        count = int(length / dt)
        fields = np.zeros((2, 3, count + int(np.ptp(arrival) / dt) + 2))
        for w, d in zip(self.weights, arrival - arrival.min()):
            start = int(d / dt)
            t = (start + np.arange(count)) * dt - d - margin
            for order in (0, 1):
                fields[order, :, start:start + count] += w * self.element(xi, t, order)
        energy = Z0 / (4 * pi * C0) ** 2 * (fields[1] ** 2).sum() * dt
        reference = self.element(xi, np.arange(count) * dt - margin, 0)
        c = sum(fftconvolve(f, r[::-1]) for f, r in zip(fields[0], reference))
        left, mid, right = c[:-2], c[1:-1], c[2:]
        top = (mid >= left) & (mid > right) & (mid >= 0.99 * c.max())
        norm = sqrt((fields[0] ** 2).sum() * (reference**2).sum())
        if not top.any() or norm == 0:
            return energy, float("nan")
        peak = (mid[top] - (right[top] - left[top]) ** 2 / (8 * (left[top] - 2 * mid[top] + right[top]))).max()
        return energy, peak / norm

    def spectrum(self, omega):
        nu, s = self.power, 1j * omega
        pe = self.rise * np.exp(nu + lgamma(nu + 1) - (nu + 1) * np.log(nu + s * self.rise))
        return pulse_width(self.rise, nu) * s * pe * sum(np.exp(-s * m * self.period) for m in range(self.pulses))

    def radiated_energy(self, band=160.0, points=3):
        """Total energy; band is the highest angular frequency times the rise time."""
        node, weight = np.polynomial.legendre.leggauss(points)
        steps = np.diff(self.wire, axis=0)
        at = (self.wire[:-1, None] + steps[:, None] * (node[:, None] + 1) / 2).reshape(-1, 3)
        moment = (steps[:, None] * weight[:, None] / 2).reshape(-1, 3)
        extent = np.linalg.norm(np.ptp(self.positions, axis=0)) + 2 * np.linalg.norm(np.ptp(self.wire, axis=0))
        span = extent / C0 + np.ptp(self.delays) + self.pulses * self.period + (4 + 40 / self.power) * self.rise
        step = 2 * pi / (1.2 * span)
        omega = np.arange(0.5, band / self.rise / step) * step
        power = np.abs(omega * self.spectrum(omega)) ** 2
        total = 0.0
        for i in range(len(self.weights)):
            for j in range(i + 1):
                d = (self.positions[i] - self.positions[j] + at[:, None] - at[None]).reshape(-1, 3)
                mi, mj = np.repeat(moment, len(at), 0), np.tile(moment, (len(at), 1))
                r = np.maximum(np.linalg.norm(d, axis=1), 1e-30)
                dot, along = (mi * mj).sum(1), (mi * d).sum(1) * (mj * d).sum(1) / r**2
                x = np.outer(omega / C0, r)
                j0 = np.sinc(x / pi)
                safe = np.maximum(x, 0.03)
                j1x = np.where(x < 0.03, 1 / 3 - x**2 / 30 + x**4 / 840, (j0 - np.cos(x)) / safe**2)
                kernel = (j0 - j1x) @ dot + (3 * j1x - j0) @ along
                pair = (power * kernel * np.cos(omega * (self.delays[i] - self.delays[j]))).sum()
                total += (1 if i == j else 2) * self.weights[i] * self.weights[j] * pair
        return Z0 / (4 * pi * C0) ** 2 * 4 * pi * total * step / pi
