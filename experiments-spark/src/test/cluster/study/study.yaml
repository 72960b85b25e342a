# The slow runs come first and make the store commit. The gate then holds a run in the middle.
name: cluster
plugins: [Halfway.java]
define:
  pull: |
    param a = 1 in 0..2
    challenge(i, x[i] + a * R() * (leader - x[other(i)]))
algorithms:
  - sos
  - {name: halfway, base: sos, set: {commensalism: halfway, mutualism: pull, mutualism.a: 1 - progress}}
problems:
  - {name: slow, command: ./gate.py slow, lower: -5, upper: 5, shift: 0}
  - rastrigin
  - {problem: clustering, data: data/points.csv, clusters: 2}
  - {name: gate, command: ./gate.py, lower: -5, upper: 5}
  - {name: wave, formula: "sum(i, 1, n, x[i]^2) + sin(x1)", lower: -5, upper: 5}
dimensions: [4]
shifts: [0, 0.1]
population: 10
evaluations: 500
runs: 4
seed: 7
