format: 1
id: made-up-site
title: A made-up site
origin: Made up for the compatibility test
model: {type: kaimal, length-scale: 250, c1: 9, c2: 0.12}
criteria:
  sigma-u: 5%
  length-scale: {tolerance: 20%, origin: Made-up survey}
  coherence-c1: {expected: 9, plus-minus: 2}
  coherence-c2: {factors: [0.25, 4]}
  coherence-c2/inclined: off
  gust-mean-3s: [2, 3.5]
