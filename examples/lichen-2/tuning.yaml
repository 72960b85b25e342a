# The search behind lichen-2, on the training problems. It needs the CEC data.
name: relay-tuned
budget: 16000
first-test: 24
evaluations: 10000D
target-error: 1e-8
train:
  - {problems: [bbob], dimensions: [5], instances: [1, 2, 3, 4, 5]}
  - {problems: [bbob], dimensions: [30], instances: [1, 2, 3, 4, 5]}
  - {problems: [cec2017], dimensions: [10], evaluations: 30000D}
  - {problems: [cec2017], dimensions: [30]}
base: &relay
  name: relay
  base: lsrtde
  set: {loop: cmaes+axis-search+lshade, schedule: relay, axis-search.trials: 120, cmaes.children: 1, cmaes.joins: false,
        cmaes.sigma: 0.2, cmaes.growth: 3, cmaes.abandon: 0.3, cmaes.learning: 1.8}
start:
  - *relay
  - {name: restarting, base: *relay, set: {restart: stalled, restart.patience: 2000}}
  - {name: more-cmaes, base: *relay, set: {schedule.share: 0.35, cmaes.sigma: 0.15, boundary: reflect}}
  - {name: with-sos, base: *relay, set: {loop: cmaes+axis-search+lshade+sos}}
space:
  loop:
    - cmaes+axis-search+lshade
    - cmaes+lshade+axis-search
    - cmaes+axis-search+lshade+sos
    - cmaes+axis-search+lshade+soma
    - cmaes+axis-search+lshade+gso
  schedule.patience: {min: 50, max: 1000}
  schedule.share: {min: 0.1, max: 0.5}
  schedule.overtime: {min: 500, max: 4000}
  population: {min: 8D, max: 30D}
  boundary: [midpoint, reflect, redraw, bounce]
  restart: [none, stalled]
  restart.patience: {min: 500, max: 5000}
  axis-search.trials: {min: 80, max: 250}
  cmaes.sigma: {min: 0.1, max: 0.3}
  cmaes.growth: {min: 1.5, max: 5}
  cmaes.children: {min: 0.7, max: 1.5}
  cmaes.abandon: {min: 0.03, max: 2}
  cmaes.learning: {min: 1, max: 2.6}
  lshade.cr.spread: {min: 0.03, max: 0.15}
  lshade.pressure: {min: 1, max: 5}
