source: Storn & Price 1997
define:
  own-de: |
    param F = 0.5 in 0..2    # the weight of the difference
    param CR = 0.9 in 0..1   # the chance that a coordinate is the mutant's
    together:
      a = other(i)
      b = other(i, a)
      c = other(i, a, b)
      challenge(i, where(R() < CR or some(1), x[a] + F * (x[b] - x[c]), x[i]))
set: {loop: own-de, population: 100, boundary: midpoint}
