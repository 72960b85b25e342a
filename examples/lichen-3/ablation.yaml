# Which of lichen-3's changes earn their place, on training problems of PLAN.md. A weight of 0 leaves a phase out.
ablation:
  from:
    name: plain
    base: lichen-3
    set: {schedule.weights: "0,1,8,1,4", schedule.constrained-weights: "8,0,1,1,8", sqp.refine: false, sqp.abandon: 0, sqp.curvature: 1,
          sqp.middle: 1, cmaes.walls: repair, cmaes.surrogate: none, cmaes.learning: 1}
  to: lichen-3
  design: leave-one-out
problems: [{problem: bbob, dimension: 10}, truss-10, truss-72]
evaluations: 100D
target-error: 1e-8
runs: 15
seed: 3
