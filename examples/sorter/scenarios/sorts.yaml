name: Every box ends in its own bin
machine: ../sorter.machine.yaml
steps:
  - wait: 1 s
  - press: reset_pb
  - press: start_pb
  - expect: {that: low_bin_received >= 5 and tall_bin_received >= 5, within: 2 min}
