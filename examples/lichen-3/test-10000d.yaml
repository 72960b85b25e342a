# Part of the test plan in PLAN.md. It needs the CEC data.
algorithms: [lichen-3, lichen-2, lsrtde, cmaes]
problems:
  - {problem: bbob, dimension: 8}
  - {problem: bbob, dimension: 16}
  - {problem: cec2022, dimension: 10}
  - {problem: cec2022, dimension: 20}
instances: [21]
evaluations: 10000D
target-error: 1e-8
runs: 10
seed: 2
