# Which recipe suits a small budget. Try it with 100D and with 1000D evaluations.
algorithms: [lichen-2, cmaes, lshade, jso, lsrtde, de, pso, sos, lichen-1]
problems: [bbob]
dimensions: [5, 20]
instances: [11, 12, 13]
evaluations: 1000D
target-error: 1e-8
runs: 5
seed: 2
