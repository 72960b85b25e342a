algorithms: [lshade, sos]
problems: [cec2017-f4, cec2017-f7, cec2017-f13, cec2017-f16, cec2017-f22, cec2017-f28]
dimensions: [30]
evaluations: 10000D
runs: 2
