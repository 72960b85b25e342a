# The search behind lichen-3, on the training problems of PLAN.md. It needs the CEC data.
name: portfolio-tuned
budget: 9000
first-test: 40
target-error: 1e-8
train:
  - {problems: [bbob], dimensions: [5, 10], instances: [1, 2, 3, 4, 5], evaluations: 20D}
  - {problems: [bbob], dimensions: [5, 10], instances: [1, 2, 3, 4, 5], evaluations: 100D}
  - {problems: [bbob], dimensions: [20], instances: [1, 2, 3, 4, 5], evaluations: 100D}
  - {problems: [bbob], dimensions: [5, 10], instances: [1, 2, 3, 4, 5], evaluations: 1000D}
  - {problems: [bbob], dimensions: [5, 10], instances: [1, 2, 3, 4, 5], evaluations: 10000D}
  - {problems: [cec2017], dimensions: [10], evaluations: 10000D}
  - problems: [cec2006-g1, cec2006-g3, cec2006-g5, cec2006-g7, cec2006-g9, cec2006-g11, cec2006-g13, cec2006-g15, cec2006-g17,
               cec2006-g19, cec2006-g21, cec2006-g23, engineering, truss-10, truss-72]
    evaluations: 500D
base: &portfolio
  name: portfolio
  base: lsrtde
  set: {loop: sqp+neighbour-search+cmaes+axis-search+lshade, schedule: portfolio, schedule.weights: "1,1,4,1,10",
        schedule.constrained-weights: "2,2,1,1,10", sqp.refine: true, sqp.abandon: 0.05, sqp.middle: 0.3, sqp.curvature: 1e-5,
        cmaes.children: 1, cmaes.joins: false, cmaes.walls: fold, cmaes.surrogate: linear-quadratic, cmaes.modelled: 300,
        cmaes.sigma: 0.2, cmaes.learning: 1.5, axis-search.trials: 250}
start:
  - *portfolio
  - {name: more-cmaes, base: *portfolio, set: {schedule.weights: "1,1,16,1,10", schedule.opening: 2000, cmaes.abandon: 0.3}}
space:
  schedule.weights: ["1,1,2,1,10", "1,1,4,1,10", "1,1,8,1,4", "1,1,16,1,10", "1,1,16,4,40"]
  schedule.patience: {min: 5, max: 60}
  schedule.opening: {min: 400, max: 2500}
  sqp.restart: [random, hop]
  sqp.abandon: {min: 0.01, max: 0.3}
  sqp.curvature: {min: 1e-7, max: 1e-3}
  cmaes.sigma: {min: 0.1, max: 0.3}
  cmaes.growth: {min: 1.5, max: 4}
  cmaes.abandon: {min: 0.03, max: 1}
  cmaes.learning: {min: 1, max: 2.5}
  cmaes.modelled: {min: 100, max: 400}
