# The mutualism whose evaluations have lately paid is chosen more often.
base: sos
set:
  mutualism: choice
  mutualism.of: [classic, subpopulation]
  mutualism.by: success
