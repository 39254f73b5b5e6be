format: 1
inconclusive: tolerate
drift-threshold: 5%
profile: profile.yaml
intensity: 12%
speeds: [9]
hub-heights: [80]
grid: {columns: 2, rows: 2, width: 20, height: 20}
time-step: 1
seed: 7
min-records: 30
records: 30
threads: 2
time-limit: 120
limits:
  sigma-u: 10%
sources:
  - id: kaimal
    name: short-eddies
    options: {length-scale: 250, c1: 9, amplitudes: fixed, rescale: none, shear: 0.14}
