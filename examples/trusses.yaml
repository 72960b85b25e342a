# How often each algorithm finds the best known design of each truss.
name: trusses
algorithms: [sos, lshade, cmaes]
problems: [trusses]
evaluations: 20000
runs: 30
seed: 1
