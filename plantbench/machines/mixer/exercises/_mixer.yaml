version: 2
machine: mixer
product: {unit: kg, wasted: mass_lost + mass_off_spec, allowed: 50}
routines:
  start:
    - press: reset_pb
    - expect: {that: state == IDLE, within: 15 s}
    - press: start_pb
    - expect: {that: state == EXECUTE, within: 30 s}
