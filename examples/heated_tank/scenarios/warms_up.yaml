name: The water comes up to its temperature, and stays there under the draw
machine: ../heated_tank.machine.yaml
steps:
  - wait: 1 s
  - press: reset_pb
  - press: start_pb
  - expect: {that: pump_running, within: 5 min}
  - wait: 2 min
  - expect: {that: abs(temperature - 60) < 1 and abs(level - 60) < 2, for: 1 min}
