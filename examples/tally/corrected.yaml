roots: [src]
extensions: .ts
skipBlankLines: true
report:
  top: 3
  title: Longest files of 2026
