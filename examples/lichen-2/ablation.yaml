# Which of the winner's settings earn their place, on the training problems. It needs the CEC data.
ablation:
  from: ../cmaes-then-de.yaml
  to:
    name: winner
    base: ../cmaes-then-de.yaml
    set: {loop: cmaes+axis-search+lshade, axis-search.trials: 250, schedule.share: 0.11, population: 17D,
          cmaes.sigma: 0.2, cmaes.growth: 3.8, cmaes.abandon: 0.09, cmaes.learning: 2.4, lshade.cr.spread: 0.11, lshade.pressure: 2.3}
  design: leave-one-out
problems: [bbob, cec2017]
dimensions: [10, 30]
evaluations: 10000D
target-error: 1e-8
runs: 10
seed: 3
