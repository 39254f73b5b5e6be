format: 1
id: iec-general
title: What clause 6.3 of IEC 61400-1 asks of any turbulence model
origin: WindTCK default (IEC 61400-1 gives no tolerance)
model:
  type: general
criteria:
  mean-speed: 2%
  mean-field: [-1, 1]
  sigma-u: 5%
  sigma-v: {factors: [0.95, .inf]}
  sigma-w: {factors: [0.95, .inf]}
  representative-sigma: {factors: [0, 1], origin: "IEC 61400-1, clause 11.9"}
  uniformity: 15%
  # What iec-kaimal allows the variance (10 %) and an octave (20 %) together.
  inertial-range: {factors: [0.72, 1.32]}
  coherence-u: {plus-minus: 0.1}
  coherence-high: {plus-minus: 0.1}
  neighbours: {plus-minus: 0.15}
not-judged:
  - the shape of the spectra below the two highest octaves of the load band, and the length scales, which clause 6.3 leaves open
  - gusts, the distribution, stationarity and what the rotor feels, which it leaves open too
