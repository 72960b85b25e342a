# Kinds of problem that played no part in finding lichen-2.
algorithms: [lichen-2, lshade, jso, lsrtde, cmaes]
problems: [{problem: drgso-paper, shift: 0.2}, engineering]
evaluations: 10000D
target-error: 1e-8
runs: 15
seed: 2
