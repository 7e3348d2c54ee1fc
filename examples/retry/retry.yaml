tries: 2
waitMs: 10
