format: 1
id: iec-von-karman
title: Isotropic von Kármán spectra and exponential coherence of IEC 61400-1, edition 2
extends: iec-kaimal
model:
  type: von-karman
