format: 1
id: lysefjord
title: Coherence measured by lidar over the Lysefjord, one 11-minute event (Nafisifard et al. 2023)
origin: Measured over the Lysefjord (Nafisifard et al. 2023), with WindTCK's tolerance
model:
  type: kaimal
  length-scale: 202
  # For the plots: the mean of the three directions. C2 (0.002 to 0.011) is too uncertain to judge.
  c1: 7.7
  c2: 0.005
# The event had 6 m/s at 56 m.
measured:
  - {speeds: [5, 7], hub-heights: [50, 62]}
speeds: [6]
hub-heights: [56]
# The paper's separations are 10 and 20 m, and each C1 is the mean of its two values.
grid: {columns: 3, rows: 3, width: 20, height: 20}
criteria:
  mean-speed: 2%
  coherence-c1/lateral: {expected: 6.5, tolerance: 25%}
  coherence-c1/vertical: {expected: 9.05, tolerance: 25%}
  coherence-c1/inclined: {expected: 7.45, tolerance: 25%}
