source: Cheng & Prayogo 2014
define:
  own-sos: |
    each:
      B = x[best]
      j = other(i)
      mutual = (x[i] + x[j]) / 2
      second = x[j] + R() * (B - pick(1, 2) * mutual)
      challenge(i, x[i] + R() * (B - pick(1, 2) * mutual))
      challenge(j, second)
      challenge(i, x[i] + R(-1, 1) * (B - x[other(i)]))
      challenge(other(i), where(some(ceil(r() * D)), R(lower, upper), x[i]))
set: {loop: own-sos}
