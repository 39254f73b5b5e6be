speeds: [11]
time-step: 1
sources:
  - {id: test-wind, name: correct, options: {fault: u-only}}
  - {id: test-wind, name: wrong, records: 25, options: {fault: half-length}}
  - {id: test-wind, name: thin, records: 6}
  - {id: test-wind, name: copies, records: 6, options: {fault: ignores-seed}}
