# The chance that a coordinate moves is learnt by SHADE's memory of successes.
base: soma
set: {mask.prt: history}
