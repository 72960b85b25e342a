# Wang & Ma 2019, tables 2 to 4.
algorithms: [sps-sos, sos, msasos]
problems: [sps-sos-paper]
shifts: [0, 0.3]
population: 50
evaluations: 80000
checkpoints: [4000, 6000, 8000, 40000, 50000, 60000]
success: 1e-10
runs: 30
