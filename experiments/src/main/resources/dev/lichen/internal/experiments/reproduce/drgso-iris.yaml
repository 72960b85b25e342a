# Xiong et al. 2017, table 7.
algorithms: [drgso, gso]
problems: [iris]
evaluations: 390048
checkpoints: [250048]
runs: 50
