# The algorithms with which Cheng & Prayogo 2014 compare SOS. Their settings were not seen, so these are Lichen's defaults.
algorithms: [sos, ga, de, pso, bees, mba, cs]
problems: [sos-paper]
shifts: [0, 0.3]
evaluations: 500000
target-error: 1e-12
success: 1e-12
runs: 30
