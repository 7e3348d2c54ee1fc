roots: [src]
extension: .ts
skipBlankLines: 'yes'
colour: true
top: 3
report:
  title: 2026
