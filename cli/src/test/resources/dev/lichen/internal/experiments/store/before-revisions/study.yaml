plugins: [Nudge.java]
algorithms: [sos, lshade, {name: nudged, base: sos, set: {commensalism: nudge}}]
problems: [sphere, spring]
dimensions: [3]
population: 8
evaluations: 300
runs: 4
