format: 1
id: iec-kaimal
title: Kaimal spectra and exponential coherence of IEC 61400-1
origin: WindTCK default (IEC 61400-1 gives no tolerance)
model:
  type: kaimal
criteria:
  mean-speed: 2%
  mean-field: [-1, 1]
  sigma-u: 5%
  sigma-v: 5%
  sigma-w: 5%
  representative-sigma: {factors: [0, 1], origin: "IEC 61400-1, clause 11.9"}
  uniformity: 15%
  neighbours: {plus-minus: 0.15}
  stationarity: 15%
  stationarity/mean: {plus-minus: 0.5}
  distribution: 15%
  length-scale: 15%
  spectrum-u: 20%
  spectrum-v: 20%
  spectrum-w: 20%
  spectrum-high: {plus-minus: 0.05}
  coherence-c1: 15%
  coherence-c2: {factors: [0.5, 2]}
  coherence-high: {plus-minus: 0.1}
  phase: {plus-minus: 0.06}
  cross-correlation: {plus-minus: 0.15}
  rotor-speed: {factors: [0.75, 1.33]}
  rotor-tilt: {factors: [0.75, 1.33]}
  rotor-yaw: {factors: [0.75, 1.33]}
  gust-mean-3s: 5%
  gust-mean-10s: 5%
  gust-cov-3s: 20%
  gust-cov-10s: 20%
  gust-tail-3s: 10%
  gust-tail-10s: 10%
