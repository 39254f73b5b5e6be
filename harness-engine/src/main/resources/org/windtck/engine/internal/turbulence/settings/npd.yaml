format: 1
id: npd
title: The offshore model of the Norwegian Petroleum Directorate (Frøya, API)
origin: WindTCK default (the model comes with no tolerance)
model:
  type: npd
# The model was fitted to strong wind, and is used for the storms of offshore design.
speeds: [15, 25, 35]
criteria:
  mean-speed: 2%
  mean-field: [-1, 1]
  mean-profile: 2%
  sigma-u: 5%
  uniformity: 15%
  neighbours: {plus-minus: 0.15}
  stationarity: 15%
  stationarity/mean: {plus-minus: 0.5}
  distribution: 15%
  spectrum-u: 20%
  spectrum-high: {plus-minus: 0.05}
  coherence-u: {plus-minus: 0.1}
  coherence-high: {plus-minus: 0.1}
  phase: {plus-minus: 0.06}
  rotor-speed: {factors: [0.75, 1.33]}
  rotor-tilt: {factors: [0.75, 1.33]}
  rotor-yaw: {factors: [0.75, 1.33]}
  gust-mean-3s: 5%
  gust-mean-10s: 5%
  gust-cov-3s: 20%
  gust-cov-10s: 20%
  gust-tail-3s: 10%
  gust-tail-10s: 10%
not-judged:
  - v and w, since the model defines u alone
  - waves longer than ten minutes, since longer records are cut
