# The inertia falls evenly as the budget is spent.
base: pso
set: {pso.w: linear, pso.w.from: 0.9, pso.w.to: 0.4, pso.c1: 2, pso.c2: 2}
