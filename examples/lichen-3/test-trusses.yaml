# Part of the test plan in PLAN.md.
algorithms: [lichen-3, lshade, lichen-2, cmaes]
problems: [truss-15, truss-25, truss-52, truss-72-tenths]
evaluations: 20000
target-error: 1e-8
runs: 30
seed: 2
