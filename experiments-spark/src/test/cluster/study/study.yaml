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
  - name: mixed
    formula: rate + layers + area + (wood == ash)
    variables: [rate=1e-6..10:log, layers=1..8:1, "area=1.62,1.8", "wood=ash,oak"]
    constraints: [layers * area == 3.6]
dimensions: [4]
shifts: [0, 0.1]
population: 10
evaluations: 500
runs: 4
cache: true
seed: 7
