# CMA-ES for as long as it pays, and then L-SRTDE on a population that CMA-ES has left alone.
base: lsrtde
set:
  loop: cmaes+lshade
  schedule: relay
  cmaes.children: 1
  cmaes.joins: false
