algorithms: [lshade, sos, cmaes]
problems: [bbob]
dimensions: [20]
evaluations: 10000D
runs: 3
