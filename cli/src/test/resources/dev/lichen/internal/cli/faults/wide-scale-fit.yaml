# Exact data of y = 0.004 exp(5000 / (t + 300)), so the least sum of squares is 0.
name: wide-scale-fit
algorithms: [cmaes, lichen-2]
runs: 5
problems:
  - {problem: formula, name: as-written, optimum: 0, variables: [{name: a, lower: 1e-6, upper: 10, scale: log}, {name: b, lower: 1, upper: 1e6, scale: log}, {name: c, lower: 1, upper: 1e5, scale: log}], formula: "(9744.140754356027-x1*exp(x2/(40+x3)))^2+(6401.280758562035-x1*exp(x2/(50+x3)))^2+(4304.550384160174-x1*exp(x2/(60+x3)))^2+(2957.361000171267-x1*exp(x2/(70+x3)))^2+(2072.3402826632996-x1*exp(x2/(80+x3)))^2+(1478.8971242489904-x1*exp(x2/(90+x3)))^2+(1073.349146083498-x1*exp(x2/(100+x3)))^2+(791.2872370211672-x1*exp(x2/(110+x3)))^2+(591.8782689105722-x1*exp(x2/(120+x3)))^2+(448.74107852558717-x1*exp(x2/(130+x3)))^2"}
