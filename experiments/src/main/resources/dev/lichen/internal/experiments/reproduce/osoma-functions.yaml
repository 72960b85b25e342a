# Lin & Wang 2012, on stand-in functions. The last two recipes each lack one of OSOMA's changes.
algorithms:
  - osoma
  - soma
  - hbsoma
  - {name: decay-only, base: soma, set: {steps.decay: 0.99}}
  - {name: opposition-only, base: soma, set: {opposition: box}}
problems: [osoma-paper]
shifts: [0, 0.2]
evaluations: 1000000
target-error: 1e-18
runs: 20
