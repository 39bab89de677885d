# The agitator passes every sizing check as it was built.
agitator: {}
