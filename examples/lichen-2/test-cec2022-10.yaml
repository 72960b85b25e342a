# Part of the test of lichen-2, which was fixed before its tuning.
algorithms: [lichen-2, lshade, jso, lsrtde, cmaes]
problems: [cec2022]
dimensions: [10]
evaluations: 200000
target-error: 1e-8
runs: 30
seed: 2
