"""Writes repair-distances.csv with NumPy, by the alternating direction method, which Montecell does not use."""
import numpy as np

print("# From repair-distances.py: order, weighted, fixed, eigenvalue floor, least distance")
for n, weighted, fixed, floor in [
    (8, 0, 0, 0), (20, 0, 0, 0), (50, 0, 0, 0), (100, 0, 0, 0), (20, 0, 0, 0.05), (20, 1, 0, 0), (40, 1, 0, 0.01),
    (20, 0, 1, 0), (22, 0, 1, 0.01), (20, 1, 1, 0), (20, 1, 1, 0.01),
]:
    i, j = np.indices((n, n)) + 1
    c = np.where(i == j, 1, np.minimum(1, 0.5 + 0.5 * np.exp(-0.05 * abs(i - j)) + 0.15 * np.sin(i * j + i + j)))
    w = (i * j % 7) ** 2.0 if weighted else np.ones((n, n))
    keep = (i == j) | (bool(fixed) & (abs(i - j) >= 9) & ((i + j) % 5 == 0))
    x, u, rho = c.copy(), np.zeros((n, n)), 3
    for _ in range(200_000):
        values, vectors = np.linalg.eigh(x + u)
        z = (vectors * np.maximum(values, floor)) @ vectors.T
        last, x = x, np.where(keep, c, (w * c + rho * (z - u)) / (w + rho))
        u += x - z
        if max(abs(x - z).max(), abs(x - last).max()) < 1e-13:
            break
    else:
        raise SystemExit("no convergence")
    print(f"{n},{bool(weighted)},{bool(fixed)},{floor},{np.sqrt((w * (x - c) ** 2).sum()):.11f}")
