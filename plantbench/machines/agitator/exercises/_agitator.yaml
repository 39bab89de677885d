version: 2
machine: agitator
product: {unit: L, wasted: volume_lost + volume_off_spec, allowed: 20}
routines:
  start:
    - press: reset_pb
    - expect: {that: state == IDLE, within: 15 s}
    - press: start_pb
    - expect: {that: state == EXECUTE, within: 30 s}
