# Part of the test plan in PLAN.md.
algorithms: [lichen-3, lichen-2]
problems: [bbob]
dimensions: [5, 10]
instances: [21, 22, 23]
evaluations: 10000D
target-error: 1e-7
runs: 3
seed: 2
