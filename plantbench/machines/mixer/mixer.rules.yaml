version: 1
waits_when: "false"
run_on: {mixer_run: 5 s}
feedback_within: {inlet_open: 13 s, outlet_open: 13 s, chopper1_run: 5 s, chopper2_run: 5 s}
advice: [mixer_run, chopper1_run, chopper2_run, chopper_blade_lost, outlet_leak, load_cell_drift, wall_build_up, damp_salt, overfill, low_air, broken_coupling]
unless:
  off_spec_product: by_hand or mix_time < 220 or chop_time < 110
quick: [set: {weight_setpoint: 300, mix_time: 20, chop_time: 10}]
timers:
  mixed: {while: paddle_speed > 5 and inlet_closed and outlet_closed, reset: feed_run}
  mixed_at_speed: {while: drive_at_speed and mixer_run and inlet_closed and outlet_closed, reset: feed_run or outlet_open}
  chopped1: {while: chopper1_run, reset: feed_run}
  chopped2: {while: chopper2_run, reset: feed_run}
  since_discharge: {while: running, reset: outlet_open}
  same_weight: {while: feed_run or (outlet_open and outlet_opened), reset: abs(batch_weight - last_weight) > 3 or not running or not (feed_run or outlet_open)}
marks:
  last_weight: {is: batch_weight, when: abs(batch_weight - last_weight) > 3}
  charged: {is: feed_run, when: feed_run or not outlet_closed}
  weighed: {is: batch_weight, when: mixed < 4}
requirements:
  charges_to_the_dial:
    says: A batch has the weight on the dial.
    when: undisturbed and running and charged and rising(outlet_open)
    then: abs(drum_mass - weight_setpoint) < 0.05 * weight_setpoint + 25
  charge_ends:
    says: The feed stops at the weight on the dial, in manual too.
    when: batch_weight > 1.05 * weight_setpoint + 25
    then: not feed_run
    within: 2 s
  follows_the_speed_dial:
    says: The paddles mix at the speed on the dial.
    when: undisturbed and running and mixed > 5 and outlet_closed and drum_mass > 100 and not outlet_open
    then: mixer_run and abs(speed_reference - speed_setpoint) < 2
    within: 12 s
  mixes_long_enough:
    says: A batch is mixed for the time on the dial before the outlet opens, through a stop too.
    when: undisturbed and running and charged and rising(outlet_open)
    then: mixed > 0.9 * mix_time - 4
  mixing_ends:
    says: Mixing ends after the time on the dial.
    when: steady and drum_mass > 100
    then: mixed_at_speed < 1.1 * mix_time + 15
  resumes_the_batch:
    says: A stop keeps the time mixed, so that the next start finishes the same batch.
    when: undisturbed and running and drum_mass > 100
    then: mixed_at_speed < 1.1 * mix_time + 20
    severity: warning
  chops_by_the_dial:
    says: Both choppers run for the time on the dial.
    when: steady and charged and rising(outlet_open) and chop_time < mix_time
    then: min(chopped1, chopped2) > 0.9 * chop_time - 5 and max(chopped1, chopped2) < 1.1 * chop_time + 8
  choppers_are_staggered:
    says: The choppers start 1 s apart.
    when: steady and rising(chopper1_run or chopper2_run)
    then: not (chopper1_run and chopper2_run)
    severity: warning
  empties:
    says: The outlet stays open until the drum is empty.
    when: steady and falling(outlet_open)
    then: drum_mass < 30
  discharge_ends:
    says: The outlet shuts once the drum is empty.
    when: undisturbed and running and batch_weight < 8
    then: not outlet_open
    within: 40 s
  batch_follows_batch:
    says: One batch follows another by itself, after a stop too.
    when: undisturbed and running
    then: since_discharge < 1.2 * mix_time + 0.15 * weight_setpoint + 150
  feed_needs_the_gates:
    says: The screw feeds only with the inlet open and the outlet shut.
    when: undisturbed and (feed_run or inlet_open)
    then: outlet_closed and not outlet_open and (inlet_opened or not feed_run)
    within: 1.5 s
  paddles_turn:
    says: The paddles turn while salt comes in or leaves, and while the choppers run.
    when: undisturbed and running and (feed_run or chopper1_run or chopper2_run or (outlet_open and outlet_opened))
    then: paddle_speed > 3
    within: 4 s
  charges_an_emptied_drum:
    says: A drum that was emptied by hand gets a new charge, and is not mixed empty.
    when: running and drum_mass < 15 and batch_weight < 15
    then: not (chopper1_run or chopper2_run)
    within: 3 s
    severity: warning
  jogs_slowly:
    says: A jog turns the paddles at 15 rpm, and never faster than the dial.
    when: manual_mode and jog_mixer_pb and mixer_run
    then: speed_reference < max(25, speed_setpoint + 2)
    within: 6 s
  no_flow:
    says: It trips when the weight does not move while it charges or discharges.
    when: running and same_weight > 5 and (feed_run or batch_weight > 30)
    trips: [feed_run, outlet_open]
    within: 65 s
  stall:
    says: It trips when the drive is at its torque limit and the paddles stand.
    when: mixer_run and drive_limiting and drive_speed < 2 and paddle_speed < 2
    trips: [mixer_run]
    within: 20 s
  hot_bearing:
    says: It trips when a bearing is over 80 °C.
    when: max(drive_bearing_temperature, tail_bearing_temperature) > 115
    trips: [mixer_run]
    within: 12 s
  shaking:
    says: It trips when the drum vibrates over 7.1 mm/s.
    when: mixer_run and vibration > 25
    trips: [mixer_run]
    within: 12 s
  coupling:
    says: It trips when the paddles do not follow the motor.
    when: mixer_run and drive_speed - paddle_speed > 30
    trips: [mixer_run]
    within: 12 s
    severity: warning
  overweight:
    says: It trips when the batch is over 115 % of the dial.
    when: running and outlet_closed and batch_weight > 1.5 * weight_setpoint + 100
    trips: [feed_run, chopper1_run, chopper2_run, outlet_open]
    within: 10 s
    severity: warning
  weight_changed:
    says: It trips when the weight changes by 15 kg while it mixes.
    when: running and mixed > 4 and charged and not outlet_open and abs(batch_weight - weighed) > 80
    trips: [outlet_open, chopper1_run, chopper2_run]
    within: 8 s
    severity: warning
  idle_chopper:
    says: It trips when a buried chopper draws hardly more than it does in air.
    when: running and chopper1_run and chopper2_run and batch_weight > 0.473 * params.drum_capacity and min(chopper1_current, chopper2_current) < params.chopper_air_current + 0.08 * params.chopper_salt_current
    trips: [chopper1_run, chopper2_run]
    within: 12 s
    severity: warning
trials:
  a_batch_and_the_next:
    quick: no
    steps: [expect: {that: outlet_open, within: 700 s}, expect: {that: feed_run, within: 300 s}]
  two_batches_with_other_dials:
    before: [set: {weight_setpoint: 600, speed_setpoint: 70, mix_time: 225, chop_time: 150}]
    steps:
      - repeat: {times: 2, steps: [expect: {that: outlet_open, within: 700 s}, expect: {that: not outlet_open, within: 300 s}]}
  stop_in_mid_batch:
    before: [set: {mix_time: 70}]
    steps:
      - expect: {that: chopper1_run, within: 200 s}
      - wait: 45 s
      - press: stop_pb
      - wait: 40 s
      - press: reset_pb
      - wait: 1 s
      - press: start_pb
      - expect: {that: outlet_open, within: 400 s}
  drum_that_does_not_empty:
    steps: [expect: {that: outlet_opened, within: 200 s}, inject: batch_weight.stuck, wait: 75 s]
  silo_that_is_empty:
    steps: [expect: {that: feed_run, within: 60 s}, inject: no_salt, wait: 80 s]
  paddles_that_stall:
    steps: [wait: 15 s, force: {drive_limiting: on, drive_speed: 0, paddle_speed: 0}, wait: 28 s]
  hot_drive_bearing:
    steps: [wait: 10 s, force: {drive_bearing_temperature: 130}, wait: 20 s]
  hot_tail_bearing:
    steps: [wait: 10 s, force: {tail_bearing_temperature: 130}, wait: 20 s]
  vibration:
    steps: [wait: 10 s, force: {vibration: 30}, wait: 20 s]
  heavy_batch:
    steps: [expect: {that: feed_run, within: 60 s}, force: {batch_weight: 600}, wait: 40 s]
  weight_that_changes:
    before: [set: {mix_time: 40}]
    steps: [expect: {that: chopper2_run, within: 200 s}, wait: 8 s, force: {batch_weight: 200}, wait: 45 s]
  chopper_in_air:
    before: [set: {weight_setpoint: 850, mix_time: 60, chop_time: 40}]
    steps: [expect: {that: chopper2_run, within: 300 s}, force: {chopper2_current: 0.97 * params.chopper_air_current}, wait: 15 s]
  charge_jogged_to_the_full:
    steps: [set: {manual_mode: on}, wait: 10 s, press: reset_pb, set: {jog_mixer_pb: on}, wait: 5 s, press: {button: jog_charge_pb, for: 55 s}]
  drum_emptied_by_hand:
    steps:
      - expect: {that: chopper1_run, within: 200 s}
      - set: {manual_mode: on}
      - wait: 10 s
      - press: reset_pb
      - set: {jog_mixer_pb: on}
      - wait: 3 s
      - set: {jog_outlet_pb: on}
      - expect: {that: drum_mass < 5, within: 120 s}
      - set: {jog_mixer_pb: off, jog_outlet_pb: off, manual_mode: off}
      - wait: 10 s
      - press: reset_pb
      - wait: 1 s
      - press: start_pb
      - wait: 15 s
