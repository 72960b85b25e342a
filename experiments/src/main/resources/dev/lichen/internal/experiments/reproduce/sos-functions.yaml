# Cheng & Prayogo 2014, with the settings of the author's program.
algorithms: [sos]
problems: [sos-paper]
shifts: [0, 0.3]
population: 50
evaluations: 500000
target-error: 1e-12
success: 1e-12
runs: 30
