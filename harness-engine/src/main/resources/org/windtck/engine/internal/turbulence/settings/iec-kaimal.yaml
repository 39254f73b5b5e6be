format: 1
id: iec-kaimal
title: Kaimal spectra and exponential coherence of IEC 61400-1
origin: WindTCK default (IEC 61400-1 gives no tolerance)
model:
  type: kaimal
criteria:
  mean-speed: 2%
  sigma-u: 5%
  sigma-v: 5%
  sigma-w: 5%
  uniformity: 15%
  length-scale: 15%
  spectrum-u: 20%
  spectrum-v: 20%
  spectrum-w: 20%
  coherence-c1: 15%
  coherence-c2: {factors: [0.5, 2]}
  gust-mean-3s: 5%
  gust-mean-10s: 5%
  gust-cov-3s: 20%
  gust-cov-10s: 20%
  gust-tail-3s: 10%
  gust-tail-10s: 10%
