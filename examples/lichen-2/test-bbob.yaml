# Part of the test plan in docs/findings/tuned-recipes.md.
algorithms: [lichen-2, lshade, jso, lsrtde, cmaes]
problems: [bbob]
dimensions: [5, 40]
instances: [11, 12, 13]
evaluations: 10000D
target-error: 1e-8
runs: 5
seed: 2
