version: 1
waits_when: "false"
feedback_within: {inlet_open: 11 s, drain_open: 11 s}
advice: [agitator_run, drain_leak, coupling_slips, impeller_lost, level_stuck, viscous_batch, baffles_missing, shaft_crack]
unless:
  off_spec_product: by_hand or mix_time < 30 or dose_time < 8 or level_setpoint < 0.6
quick: [set: {level_setpoint: params.stir_level + 0.06, dose_time: 6, mix_time: 15}]
timers:
  dosed: {while: dose_run, reset: true_level < 0.05}
  mixed: {while: impeller_speed > 10 and not dose_run, reset: dose_run or true_level < 0.05}
  mixed_at_speed: {while: drive_at_speed and agitator_run and not dose_run, reset: dose_run or drain_open}
  since_drain: {while: running, reset: drain_open}
  same_level: {while: inlet_open or drain_open, reset: abs(level - last_level) > 0.003 or not running or not (inlet_open or drain_open)}
marks:
  last_level: {is: level, when: abs(level - last_level) > 0.003}
  filled: {is: inlet_open, when: inlet_open or not drain_closed}
  gauged: {is: level, when: mixed < 3}
requirements:
  fills_to_the_dial:
    says: A batch has the level on the dial.
    when: undisturbed and running and filled and rising(drain_open)
    then: abs(true_level - level_setpoint) < 0.04
  fill_ends:
    says: The inlet shuts at the level on the dial, and at the high switch in manual too.
    when: (running and level > level_setpoint + 0.03) or not below_high
    then: not inlet_open
    within: 2 s
  doses_by_the_dial:
    says: The pump doses for the time on the dial.
    when: steady and filled and rising(drain_open)
    then: abs(dosed - dose_time) < 0.1 * dose_time + 1
  doses_through_a_stop:
    says: A stop does not cut a batch's dose short.
    when: undisturbed and running and not steady and filled and rising(drain_open)
    then: dosed > 0.8 * dose_time - 1
  doses_while_stirring:
    says: In automatic the pump doses only with the agitator turning.
    when: undisturbed and running and dose_run
    then: agitator_run and impeller_speed > 20
    within: 2 s
  mixes_long_enough:
    says: A batch is mixed for the time on the dial before it is drained, through a stop too.
    when: undisturbed and running and filled and rising(drain_open)
    then: mixed > 0.9 * mix_time - 3
  mixing_ends:
    says: Mixing ends after the time on the dial.
    when: steady
    then: mixed_at_speed < 1.1 * mix_time + 10
  resumes_the_batch:
    says: A stop keeps the step and its time, so that the next start finishes the same batch.
    when: undisturbed and running
    then: mixed_at_speed < 1.1 * mix_time + 15 and dosed < 1.3 * dose_time + 3
    severity: warning
  follows_the_speed_dial:
    says: The agitator turns at the speed on the dial, if that is outside the skip band.
    when: undisturbed and running and agitator_run and abs(speed_setpoint - skip_speed) > 0.22 * skip_speed
    then: abs(speed_reference - speed_setpoint) < 5
    within: 12 s
  skips_the_band:
    says: A speed within 20 % of the skip speed is lowered to the band's lower edge.
    when: undisturbed and running and agitator_run and abs(speed_setpoint - skip_speed) < 0.18 * skip_speed
    then: abs(speed_reference - 0.8 * skip_speed) < 0.03 * skip_speed
    within: 12 s
  stirs_only_covered:
    says: The agitator never runs with less than the turbine's diameter of liquid over it, in manual too.
    when: level < params.stir_level - 0.03
    then: not agitator_run
    within: 3 s
  one_valve_at_a_time:
    says: The inlet opens only with the drain shut, and in automatic the drain only with the agitator off.
    when: undisturbed and (inlet_open or drain_open)
    then: not (inlet_open and (drain_open or not drain_closed)) and not (running and drain_open and agitator_run)
    within: 1.5 s
  empties:
    says: The drain stays open until the tank is empty.
    when: steady and falling(drain_open)
    then: true_level < 0.03
  draining_ends:
    says: The drain shuts once the tank is empty.
    when: undisturbed and running and level < 0.008
    then: not drain_open
    within: 30 s
  batch_follows_batch:
    says: One batch follows another by itself, after a stop too.
    when: undisturbed and running
    then: since_drain < 1.2 * (mix_time + dose_time) + 250 * level_setpoint + 100
  vibration_lamp_tells_the_truth:
    says: The lamp is lit above 4.5 mm/s, and dark well below.
    when: agitator_run and (vibration > 5.5 or (running and vibration < 3))
    then: vibration_lamp == (vibration > 4.5)
    within: 4 s
  shaking:
    says: It trips after 2 s above 7.1 mm/s.
    when: agitator_run and vibration > 8
    trips: [agitator_run]
    within: 4 s
  no_flow:
    says: It trips when the level does not move with a valve open.
    when: running and same_level > 5 and (inlet_open or level > 0.05)
    trips: [inlet_open, drain_open]
    within: 65 s
  stall:
    says: It trips when the drive is at its torque limit and the shaft stands.
    when: agitator_run and drive_limiting and impeller_speed < 10
    trips: [agitator_run]
    within: 15 s
  hot_bearing:
    says: It trips when the lower bearing is over 80 °C.
    when: bearing_temperature > 115
    trips: [agitator_run]
    within: 12 s
  coupling:
    says: It trips when the shaft does not follow the motor.
    when: agitator_run and drive_speed - impeller_speed > 120
    trips: [agitator_run, drain_open]
    within: 10 s
    severity: warning
  no_load:
    says: It trips when the drive gives under half the torque that the turbine takes at 300 rpm.
    when: running and agitator_run and drive_at_speed and drive_speed > 290 and drive_torque < 0.263 * params.turbine_torque
    trips: [agitator_run, drain_open]
    within: 10 s
    severity: warning
  level_changed:
    says: It trips when the level changes by 25 mm while it mixes.
    when: running and agitator_run and mixed > 3 and abs(level - gauged) > 0.1
    trips: [agitator_run, drain_open]
    within: 8 s
    severity: warning
trials:
  a_batch_and_the_next:
    quick: no
    steps: [expect: {that: drain_open, within: 600 s}, expect: {that: inlet_open, within: 300 s}]
  two_batches_with_other_dials:
    before: [set: {level_setpoint: 0.62, speed_setpoint: 340, dose_time: 16, mix_time: 50}]
    steps:
      - repeat: {times: 2, steps: [expect: {that: drain_open, within: 500 s}, expect: {that: not drain_open, within: 300 s}]}
  speed_in_the_skip_band:
    before: [set: {skip_speed: 320, mix_time: 30}]
    steps: [expect: {that: agitator_run, within: 200 s}, wait: 16 s, set: {skip_speed: 270}, wait: 1 s]
  speed_above_the_skip_band:
    before: [set: {skip_speed: 200, mix_time: 30}]
    steps: [expect: {that: agitator_run, within: 200 s}, wait: 16 s]
  stop_in_mid_batch:
    before: [set: {mix_time: 60}]
    steps:
      - expect: {that: dose_run, within: 200 s}
      - wait: 45 s
      - press: stop_pb
      - wait: 30 s
      - press: reset_pb
      - wait: 1 s
      - press: start_pb
      - expect: {that: drain_open, within: 400 s}
  tank_that_does_not_fill:
    steps: [wait: 5 s, inject: level.stuck, wait: 75 s]
  tank_that_does_not_drain:
    steps: [expect: {that: drain_opened, within: 300 s}, inject: level.stuck, wait: 75 s]
  high_switch:
    steps: [wait: 8 s, inject: below_high.wire_break, wait: 5 s]
  vibration:
    before: [set: {mix_time: 60}]
    steps: [expect: {that: dose_run, within: 200 s}, force: {vibration: 6}, wait: 6 s, force: {vibration: 2}, wait: 6 s, force: {vibration: 9}, wait: 6 s, release: vibration, wait: 10 s]
  shaft_that_stalls:
    before: [set: {mix_time: 60}]
    steps: [expect: {that: dose_run, within: 200 s}, force: {drive_limiting: on, impeller_speed: 0, drive_speed: 0}, wait: 18 s]
  hot_lower_bearing:
    steps: [expect: {that: dose_run, within: 200 s}, force: {bearing_temperature: 130}, wait: 14 s]
  level_that_falls:
    before: [set: {level_setpoint: params.stir_level + 0.16, mix_time: 60}]
    steps: [expect: {that: dose_run, within: 200 s}, wait: 12 s, force: {level: params.stir_level + 0.03}, wait: 12 s]
  level_that_rises:
    before: [set: {mix_time: 60}]
    steps: [expect: {that: dose_run, within: 200 s}, wait: 12 s, force: {level: params.stir_level + 0.2}, wait: 12 s]
  coupling_that_slips:
    before: [set: {mix_time: 60}]
    steps: [expect: {that: dose_run, within: 200 s}, force: {impeller_speed: 100}, wait: 12 s]
  turbine_that_takes_no_torque:
    before: [set: {mix_time: 60}]
    steps: [expect: {that: dose_run, within: 200 s}, force: {drive_torque: 0.158 * params.turbine_torque}, wait: 12 s]
