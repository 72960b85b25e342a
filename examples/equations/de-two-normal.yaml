# DE with the rule for F that the R package xegaDfGene takes from Li & Yin 2016. It is not their MDE.
base: de
set:
  population: 50
  de.cr: 0.4
  de.f: abs(pick(0.3, 0.7) + 0.3 * gauss())
