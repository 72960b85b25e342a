# A search for lichen-2 on the training problems of docs/lichen-2.md. It takes about 20 CPU-minutes, and needs the CEC data.
name: relay-tuned
budget: 7000
first-test: 8
evaluations: 10000D
target-error: 1e-8
train:
  - {problems: [bbob], dimensions: [5], instances: [1, 2, 3, 4, 5]}
  - {problems: [bbob], dimensions: [30], instances: [1, 2, 3, 4, 5]}
  - {problems: [cec2017], dimensions: [10], evaluations: 20000D}
  - {problems: [cec2017], dimensions: [30]}
base: &relay {name: relay, base: lsrtde, set: {loop: cmaes+lshade, schedule: relay, cmaes.children: 1, cmaes.joins: false, cmaes.sigma: 0.2}}
start:
  - *relay
  - {name: with-jso, base: jso, set: {loop: cmaes+lshade, schedule: relay, cmaes.children: 1, cmaes.joins: false, cmaes.sigma: 0.2}}
  - {name: more-cmaes, base: lsrtde, set: {loop: cmaes+lshade, schedule: relay, schedule.patience: 2000, schedule.share: 0.45, cmaes.children: 1, cmaes.joins: false, cmaes.sigma: 0.2, cmaes.growth: 4, boundary: midpoint, population: 14D}}
  - {name: with-parasitism, base: lsrtde, set: {loop: cmaes+lshade+sos, schedule: relay, cmaes.children: 1, cmaes.joins: false, cmaes.sigma: 0.2, cmaes.growth: 3, boundary: clamp, mutualism: none, commensalism: none, parasitism.coordinates: one}}
space:
  loop: [cmaes+lshade, cmaes+lshade+sos, cmaes+lshade+soma, cmaes+lshade+gso, cmaes+lshade+coordinate-search, lshade+cmaes, lshade+sos]
  schedule: [relay, by-success]
  schedule.patience: {min: 100, max: 4000}
  schedule.share: {min: 0.1, max: 0.7}
  population: {min: 5D, max: 30D}
  boundary: [clamp, midpoint, reflect, redraw, bounce]
  resizing.power: {min: 0.5, max: 2}
  cmaes.sigma: {min: 0.08, max: 0.35}
  cmaes.growth: {min: 1.5, max: 6}
  cmaes.children: {min: 0.7, max: 2}
  cmaes.joins: any
  lshade.replacement: any
  lshade.f: [success-rate, history]
  lshade.rate: any
  lshade.cr.first: {min: 0.5, max: 1}
  lshade.cr.spread: {min: 0.03, max: 0.2}
  lshade.pressure: {min: 0, max: 6}
  mutualism: [classic, none]
  mutualism.benefit: 1
  commensalism: [classic, none]
  parasitism.coordinates: any
