# Zhou et al. 2016, table 2: 2,500 generations of 120 evaluations, or until the optimum is found.
algorithms:
  - msasos
  - sos
  - {name: gwo, base: gwo, set: {population: 120}}
  - {name: pso-paper, base: pso, set: {population: 120, pso.w: 0.6, pso.c1: 2, pso.c2: 2}}
  # A colony of 120 bees has 60 food sources.
  - {name: abc-paper, base: abc, set: {population: 60, abc.limit: 100}}
problems: [msasos-paper]
shifts: [0, 0.3]
population: 30
evaluations: 300030
target-error: 0
runs: 30
