roots: src
extensions: .ts
skip_blank_lines: true
# Few enough to fit on a screen.
longest: 3
report:
  title: 2026
