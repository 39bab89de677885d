version: 2
machine: sandblast
product: {unit: kg, wasted: mass_lost, allowed: 15}
routines:
  start:
    - press: reset_pb
    - expect: {that: state == IDLE, within: 15 s}
    - press: start_pb
    - expect: {that: state == EXECUTE, within: 90 s}
