version: 2
machine: filler
product:
  unit: bottles
  wasted: bottles_short + bottles_empty + bottles_uncapped + bottles_broken
  made: outfeed_count
  per_hour: 14400
  allowed: 500
routines:
  start:
    - press: reset_pb
    - expect: {that: state == IDLE, within: 15 s}
    - press: start_pb
    - expect: {that: state == EXECUTE, within: 30 s}
