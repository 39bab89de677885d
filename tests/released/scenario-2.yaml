name: A program of its own, bound by a map
machine: elevator
controller: {program: "program-1.st:Main", map: map-2.csv, dialect: codesys}
rules: [stop]
steps:
  - poll: 20 ms
  - press: start_pb
  - expect: {that: plc.elevator_run and elevator_aux, within: 1 s}
  - power_cycle
  - expect: {that: not elevator_run, within: 1 s}
  - act: lock_out
  - act: {action: unlock, at_once: true}
