algorithms: [lshade, sos, cmaes]
problems: [cec2017]
dimensions: [30]
evaluations: 10000D
runs: 3
