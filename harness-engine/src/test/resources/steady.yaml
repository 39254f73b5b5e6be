masts: masts.csv
sources: [test-flow]
