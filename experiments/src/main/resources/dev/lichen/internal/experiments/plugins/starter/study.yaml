# Does the new part help SOS, and does it still help off centre?
name: "@name@"
plugins: [target/@name@.jar]
ablation: {from: sos, to: my-sos}
problems: [sphere, rosenbrock, rastrigin, ackley]
dimensions: [10]
shifts: [0, 0.3]
evaluations: 10000
runs: 15
seed: 1
