# Made by `windtck profile`. Each limit is the usual tolerance beyond the 95 % interval of the records.
format: 1
id: 'site'
title: Wind of 30 ten-minute records (source files)
origin: The site's records with their sampling error, and WindTCK's tolerance
# Where a generator is tested, unless the plan says.
speeds: [11]
hub-heights: [90]
criteria:
  mean-speed: 2%
measured:
  # 30 records
  - speeds: [10, 12]
    hub-heights: [81, 99]
    intensity: 0.1749
    model:
      length-scale: 326.5
      c1: 11.94
    criteria:
      length-scale: {factors: [0.7532, 1.298]}
      sigma-u: {expected: 1.792, range: [1.646, 2.09]}
      sigma-v: {expected: 1.453, range: [1.368, 1.653]}
      sigma-w: {expected: 0.8388, range: [0.7926, 1.024]}
      coherence-c1/lateral: {expected: 11.72, range: [9.411, 14.26]}
      coherence-c1/vertical: {expected: 12.16, range: [9.869, 14.65]}
      coherence-c1/inclined: {expected: 11.99, range: [9.633, 14.58]}
      uw-correlation: {expected: -0.002619, range: [-0.1121, 0.1069]}
      gust-mean-3s: {expected: 2.631, range: [2.443, 2.827]}
      gust-mean-10s: {expected: 2.398, range: [2.218, 2.586]}
      gust-cov-3s: {expected: 0.1283, range: [0.09445, 0.1673]}
      gust-cov-10s: {expected: 0.1467, range: [0.1086, 0.1902]}
      gust-tail-3s: {expected: 5.123, range: [4.427, 5.871]}
      gust-tail-10s: {expected: 5.065, range: [4.337, 5.856]}
