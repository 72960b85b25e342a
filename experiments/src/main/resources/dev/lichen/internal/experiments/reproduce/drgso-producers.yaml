# Xiong et al. 2017, table 5. The checkpoints are where 5, 10 and 15 producers end iteration 5,000.
algorithms:
  - {name: producers-10, base: drgso, set: {gso.producers: 10}}
  - {name: producers-5, base: drgso, set: {gso.producers: 5}}
  - {name: producers-15, base: drgso, set: {gso.producers: 15}}
  - {name: producers-20, base: drgso, set: {gso.producers: 20}}
problems: [rastrigin, ackley, griewank, penalized-1, penalized-2]
dimensions: [30]
shifts: [0, 0.2]
evaluations: 540048
checkpoints: [315048, 390048, 465048]
runs: 50
