"""Runs SciPy's SLSQP, restarted at random, on the problems of a study that has been run.

    python3 examples/lichen-3/slsqp.py STUDY_FOLDER

It prints how many runs each algorithm solved. SLSQP gets the study's budget and number of runs, and
the help that Lichen's sqp has: the unit cube, scaled functions, and each equality as a narrow band.
"""

import collections
import contextlib
import csv
import json
import pathlib
import re
import subprocess
import sys

import numpy as np
import scipy.optimize

LICHEN = str(pathlib.Path(__file__).parents[2] / "lichen")
TOLERANCE = 1e-4


class Finished(Exception):
    """The run is solved, or its budget is spent."""


def is_solved(value, optimum):
    return value <= optimum + TOLERANCE * max(1, abs(optimum))


def lichen(*words):
    return subprocess.run([LICHEN, *words], check=True, capture_output=True, text=True).stdout


class Run:
    """Evaluates through `lichen eval`, and counts each point of a descent once."""

    def __init__(self, process, box, equalities, optimum, budget):
        self.process, self.box, self.equalities, self.optimum = process, box, equalities, optimum
        self.left, self.solved, self.known = budget, False, {}

    def functions(self, u):
        """The objective, and then rows that must be at least 0."""
        key = u.tobytes()
        if key not in self.known:
            x = self.box[:, 0] + np.clip(np.nan_to_num(u), 0, 1) * (self.box[:, 1] - self.box[:, 0])
            print(*(repr(float(coordinate)) for coordinate in x), file=self.process.stdin, flush=True)
            value, violation, *rest = map(float, self.process.stdout.readline().split())
            self.solved = violation == 0 and is_solved(value, self.optimum)
            self.left -= 1
            if self.solved or self.left == 0:
                raise Finished
            g, h = np.array(rest)[~self.equalities], np.array(rest)[self.equalities]
            self.known[key] = np.concatenate([[value], -g, 0.99 * TOLERANCE - h, 0.99 * TOLERANCE + h])
        return self.known[key]

    def gradients(self, u):
        steps = 1.5e-8 * np.maximum(u, 0.01) * np.where(u >= 0.999, -1, 1)
        return np.array([(self.functions(u + move) - self.functions(u)) / move.sum() for move in np.diag(steps)]).T

    def descend(self, start):
        self.known.clear()
        scale = np.maximum(np.linalg.norm(self.gradients(start), axis=1), 1e-12)
        # The margin keeps the end point feasible, and must not close an equality's band.
        room = np.where(np.arange(len(scale) - 1) < np.sum(~self.equalities), np.inf, 0.99 * TOLERANCE)
        margin = np.minimum(1e-10, room / 2 / scale[1:])
        rows = {
            "type": "ineq",
            "fun": lambda u: (self.functions(u) / scale)[1:] - margin,
            "jac": lambda u: (self.gradients(u) / scale[:, None])[1:],
        }
        scipy.optimize.minimize(
            lambda u: self.functions(u)[0] / scale[0],
            start,
            jac=lambda u: self.gradients(u)[0] / scale[0],
            method="SLSQP",
            bounds=[(0, 1)] * len(start),
            constraints=rows,
            options={"maxiter": 200, "ftol": 1e-13},
        )


def solved_by_slsqp(problem, rows):
    dimension, runs = int(rows[0]["dimension"]), len({row["run"] for row in rows})
    sides = re.findall(r"\[(\S+), (\S+)]", lichen("describe", problem))
    box = np.broadcast_to(np.array(sides, dtype=float), (dimension, 2))
    sample = lichen("solve", "--algorithm", "sqp", "--problem", problem, "--evaluations", "1", "--format", "json")
    equalities = np.array([one["kind"] == "equality" for one in json.loads(sample)["runs"][0]["constraints"]])
    command = [LICHEN, "eval", "--problem", problem, "--violation", "--each-constraint"]
    solved = 0
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        for seed in range(runs):
            random = np.random.default_rng(seed)
            run = Run(process, box, equalities, float(rows[0]["optimum"]), int(rows[0]["budget"]))
            with contextlib.suppress(Finished), np.errstate(all="ignore"):
                while True:
                    run.descend(random.random(dimension))
            solved += run.solved
    return solved


def main(folder):
    by_problem = collections.defaultdict(list)
    with open(pathlib.Path(folder) / "runs.csv", newline="") as file:
        for row in csv.DictReader(file):
            by_problem[row["problem"]].append(row)
    totals = collections.Counter()
    for problem, rows in by_problem.items():
        solved = collections.Counter({"slsqp": solved_by_slsqp(problem, rows)})
        for row in rows:
            is_feasible = row["feasible"] == "true"
            solved[row["algorithm"]] += is_feasible and is_solved(float(row["best"]), float(row["optimum"]))
        print(problem, dict(solved), flush=True)
        totals.update(solved)
    print("all", dict(totals))


if __name__ == "__main__":
    main(sys.argv[1])
