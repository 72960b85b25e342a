# As in jDE: each member has its own F and CR, tries others now and then, and keeps those that work.
base: de
set:
  de.f: own
  de.f.from: 0.1
  de.f.to: 1
  de.cr: own
