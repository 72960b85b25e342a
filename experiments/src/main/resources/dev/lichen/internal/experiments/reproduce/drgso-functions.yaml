# Xiong et al. 2017, tables 2 to 4. 5,000 iterations cost DRGSO 390,048 evaluations and GSO 250,048.
algorithms:
  - drgso
  - gso
  - drgso-best1
  - drgso-rand1
  - drgso-rand2
  - degso
  - {name: degso-best1, base: drgso-best1, set: {ranking: none}}
  - {name: degso-rand1, base: drgso-rand1, set: {ranking: none}}
  - {name: degso-rand2, base: drgso-rand2, set: {ranking: none}}
problems: [drgso-paper]
shifts: [0, 0.2]
evaluations: 390048
checkpoints: [250048]
runs: 50
