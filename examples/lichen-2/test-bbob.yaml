# Part of the test of lichen-2, which was fixed before its tuning.
algorithms: [lichen-2, lshade, jso, lsrtde, cmaes]
problems: [bbob]
dimensions: [5, 40]
instances: [11, 12, 13]
evaluations: 10000D
target-error: 1e-8
runs: 5
seed: 2
