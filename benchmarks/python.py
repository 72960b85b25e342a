"""Prints what an evaluation of a cheap Python objective costs in Lichen and in SciPy's differential_evolution.

Run it with a Python that has the wheel and SciPy.
"""

import statistics
import time

import numpy as np
import scipy
from scipy.optimize import differential_evolution

import lichen

DIMENSION, MEMBERS, EVALUATIONS, ROUNDS = 10, 50, 100_000, 7
BOUNDS = [(-5, 5)] * DIMENSION
CENTRE = np.linspace(-2, 2, DIMENSION)


def sphere(x):
    gap = x - CENTRE
    return gap.dot(gap)


def with_lichen(seed):
    settings = {"population": MEMBERS, "de.f": 0.5, "de.cr": 0.9}
    return lichen.minimize(sphere, BOUNDS, algorithm="de", settings=settings, evaluations=EVALUATIONS, seed=seed).nfev


def with_scipy(seed, updating):
    # A negative tolerance is never met, so it uses the whole budget.
    return differential_evolution(
        sphere, BOUNDS, strategy="rand1bin", mutation=0.5, recombination=0.9, popsize=MEMBERS // DIMENSION,
        maxiter=EVALUATIONS // MEMBERS - 1, tol=0, atol=-1, polish=False, updating=updating, seed=seed,
    ).nfev


def alone(seed):
    x = np.ones(DIMENSION)
    for _ in range(EVALUATIONS):
        sphere(x)
    return EVALUATIONS


def microseconds(job, seed):
    start = time.perf_counter()
    evaluations = job(seed)
    elapsed = time.perf_counter() - start
    assert evaluations == EVALUATIONS, evaluations
    return elapsed / EVALUATIONS * 1e6


def main():
    jobs = {
        "the objective alone": alone,
        "Lichen": with_lichen,
        "SciPy": lambda seed: with_scipy(seed, "immediate"),
        "SciPy, updating='deferred'": lambda seed: with_scipy(seed, "deferred"),
    }
    print(f"SciPy {scipy.__version__}. Lichen's first run, with Java's start: {microseconds(with_lichen, 0):.1f} µs")
    # In turn, so that a drift of the machine's speed meets them all.
    rounds = [{name: microseconds(job, seed) for name, job in jobs.items()} for seed in range(1, ROUNDS + 1)]
    medians = {name: statistics.median(times[name] for times in rounds) for name in jobs}
    for name, median in medians.items():
        print(f"{name:28} {median:5.1f} µs an evaluation, {median / medians['Lichen']:4.1f} times Lichen's")


if __name__ == "__main__":
    main()
