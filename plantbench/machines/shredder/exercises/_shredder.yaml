version: 2
machine: shredder
product: {unit: kg, wasted: mass_lost, made: mass_shredded, per_hour: 1000, allowed: 35}
routines:
  start:
    - press: reset_pb
    - expect: {that: state == IDLE, within: 15 s}
    - press: start_pb
    - expect: {that: state == EXECUTE, within: 30 s}
