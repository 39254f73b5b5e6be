masts: masts.csv
roughness-length: 0.03
first-node-height: 1.4
sources:
  - id: cfd
    name: k-epsilon
    options: {path: models/k-epsilon}
    cell-size: 80
  - id: cfd
    name: k-epsilon-coarse
    options: {path: models/k-epsilon-coarse, max-distance: 3}  # its summit is 2 m lower
    cell-size: 114
    first-node-height: 1.8
  - id: cfd
    name: k-epsilon-mod
    options: {path: models/k-epsilon-mod}
