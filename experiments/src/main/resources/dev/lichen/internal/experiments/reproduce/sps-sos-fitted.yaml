# Readings of SOS and MSASOS that were fitted to table 2 of Wang & Ma 2019. The paper states none.
algorithms:
  - name: sos-fitted
    base: sos
    set:
      mutualism.random: scalar
      commensalism.random: scalar
      parasitism.coordinates: one
      sos.leader: generation
  - name: msasos-fitted
    base: msasos
    set: {parasitism.coordinates: one, sos.leader: generation}
problems: [sps-sos-paper]
shifts: [0, 0.3]
population: 50
evaluations: 80000
runs: 30
