# Part of the test plan in PLAN.md.
algorithms: [lichen-3, lichen-2, cmaes, lq-cmaes, sqp]
problems: [bbob]
dimensions: [4, 8, 16]
instances: [21, 22, 23]
evaluations: 20D
target-error: 1e-8
runs: 3
seed: 2
