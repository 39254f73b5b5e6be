speeds: [11]
time-step: 1
records: 6
inconclusive: tolerate
