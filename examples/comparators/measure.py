#!/usr/bin/env python3
"""Ranks, audits and dissects the comparators, and prints the tables of docs/reference/comparators.md."""
import csv
import json
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
OUT = Path(sys.argv[1] if len(sys.argv) > 1 else "results/comparators")
NO_EQUATIONS = {"de", "cmaes", "mba"}


def lichen(*words):
    return subprocess.run([HERE.parent.parent / "lichen", *words], check=True, stdout=subprocess.PIPE, text=True).stdout


def rows(file):
    with open(file, encoding="utf-8-sig", newline="") as text:
        return list(csv.DictReader(text))


def table(header, lines):
    print("| " + " | ".join(header) + " |\n" + "|---" * len(header) + "|")
    print("".join("| " + " | ".join(line) + " |\n" for line in lines))


def audit(name):
    found = json.loads(lichen("audit", "--algorithm", name, "--format", "json"))
    lines = ", ".join(map(str, found["biasedLines"]))
    ratio = found["ratio"]
    return [f"{ratio:.2g}" if ratio < 100 else f"{ratio:.0e}".replace("e+0", "e").replace("e+", "e"),
            lines or ("its loop" if found["biasedSlots"] else "")]


def dissection(name):
    lichen("ablate", "--dissect", name, "--dimensions", "10", "--shifts", "0.3", "--out", OUT / name)
    effects = rows(OUT / name / "effects.csv")

    def those(verdict):
        return [effect["change"].split(": ", 1) for effect in effects if effect["verdict"] == verdict]

    return [str(len(those("helps"))),
            ", ".join(mark for mark, _ in those("no evidence")),
            "<br>".join(f"{mark}: {piece}".replace("*", "\\*") for mark, piece in those("hurts"))]


lichen("run", HERE / "bbob.yaml", "--out", OUT / "bbob")
ranks = sorted((float(row["mean_rank"]), row["algorithm"]) for row in rows(OUT / "bbob" / "ranks.csv"))
label = {name: f"`{name}`" + (", a reconstruction" if name == "mba" else "") for _, name in ranks}
table(["recipe", "mean rank on BBOB", "audit ratio", "biased lines"],
      [[label[name], f"{rank:.2f}", *audit(name)] for rank, name in ranks])
table(["recipe", "pieces that help", "no evidence", "pieces that hurt"],
      [[label[name], *dissection(name)] for _, name in ranks if name not in NO_EQUATIONS])
