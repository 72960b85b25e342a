# Partners balance a good value with distance, and a simplex search refines the best member.
base: sos
set:
  loop: sos+nelder-mead
  partner: fitness-distance
