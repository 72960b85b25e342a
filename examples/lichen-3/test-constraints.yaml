# Part of the test plan in PLAN.md.
algorithms: [lichen-3, lichen-2, cmaes, sqp]
problems: [cec2006-g2, cec2006-g4, cec2006-g6, cec2006-g8, cec2006-g10, cec2006-g12, cec2006-g14, cec2006-g16, cec2006-g18, cec2006-g22, cec2006-g24]
evaluations: 10000
runs: 10
seed: 2
