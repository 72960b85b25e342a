name: comparators-on-bbob
algorithms: [de, cmaes, cs, bees, mba, woa, tlbo, jaya, sca, hho, gsa, firefly, bat, fpa, ssa, mfo, aoa]
problems: [bbob]
dimensions: [10]
evaluations: 5000D
runs: 15
