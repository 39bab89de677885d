name: A station that takes no more stops the belt, and then the elevator
machine: ../grit.line.yaml
steps:
  - wait: 1 s
  - press: reset_pb
  - wait: 1 s
  - press: start_pb
  - expect: {that: blast_feed_inlet_received > 10, within: 1 min}
  - expect: {that: not blast_feed_has_room, within: 10 min}
  - expect: {that: not belt_run, within: 1 s}
  - expect: {that: not lift_discharge_has_room, within: 10 min}
