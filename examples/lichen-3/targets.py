"""Prints the share of BBOB's 51 targets that each algorithm of a study has reached.

    python3 examples/lichen-3/targets.py STUDY_FOLDER [BEST_2009.csv]

With a table of expected evaluations (function, dimension, target, ert), it also prints the median
ratio to them at an error of 1e-7. The study's runs must then stop at that error.
"""

import sys

import numpy as np
import pandas as pd

TARGETS = np.logspace(2, -8, 51)

runs = pd.read_csv(f"{sys.argv[1]}/runs.csv")
runs["share"] = [100 * np.mean(error <= TARGETS) for error in runs["error"]]
print(runs.pivot_table("share", "algorithm", "dimension", margins=True).round(1))

if len(sys.argv) > 2:
    best = pd.read_csv(sys.argv[2]).query("target == 1e-7").set_index(["dimension", "function"])["ert"]
    runs["function"] = runs["problem"].str.removeprefix("bbob-f").astype(int)
    runs["solved"] = runs["ending"] == "target"
    sums = runs.groupby(["algorithm", "dimension", "function"])[["evaluations", "solved"]].sum()
    ratios = (sums["evaluations"] / sums["solved"]).div(best)
    print(ratios.groupby(["algorithm", "dimension"]).median().dropna().unstack().round(2))
