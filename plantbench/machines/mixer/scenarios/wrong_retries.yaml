name: Wrong logic - restarting against a wedged object bends an arm
machine: mixer
controller: none
steps:
  - set: {mixer_run: on, speed_reference: 60}
  - expect: {that: drive_at_speed, within: 11 s}
  - inject: wedged_object
  - repeat:
      times: 12
      steps:
        - set: {mixer_run: on, speed_reference: 60}
        - expect: {that: drive_limiting and paddle_speed == 0, within: 3 s}
        - set: {mixer_run: off}
        - wait: 1 s
incidents: [arm_bent]
