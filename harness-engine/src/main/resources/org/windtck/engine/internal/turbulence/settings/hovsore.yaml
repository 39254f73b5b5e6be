format: 1
id: hovsore
title: Length scale and gusts measured at Høvsøre, neutral, 201 records (Frandsen et al. 2007)
origin: Measured at Høvsøre (Frandsen et al. 2007), with WindTCK's tolerance
model:
  type: kaimal
  length-scale: 306
measured:
  - {speeds: [10, 12], hub-heights: [80, 100]}
stability: neutral
# It gives 7130 records a year from 10 to 12 m/s.
weibull: {scale: 9, shape: 2.3}
speeds: [11]
hub-heights: [90]
criteria:
  mean-speed: 2%
  length-scale-mean: {expected: 306, tolerance: 25%}
  length-scale-cov: {expected: 0.5, plus-minus: 0.15}
  gust-mean-10s: {expected: 2.15, tolerance: 7%}
  gust-cov-10s: {expected: 0.186, tolerance: 30%}
  # The ranges span the paper's fits to all values and to the largest alone.
  gust-tail-3s: {expected: 5.0, range: [4.1, 5.3]}
  gust-tail-10s: {expected: 4.6, range: [3.7, 4.9]}
