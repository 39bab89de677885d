# The agitator passes every sizing check as it was built. This is the value that decides it.
agitator:
  shaft_diameter: 1.25 in
