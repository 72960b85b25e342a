# Structural designs. The settings of Cheng & Prayogo 2014 were not seen, so these are our choices.
algorithms: [sos]
problems: [cantilever-beam, i-beam, trusses]
population: 50
evaluations: 20000
runs: 30
