masts: masts.csv
