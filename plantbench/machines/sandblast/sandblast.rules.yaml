version: 1
waits_when: "false"
run_on: {fan_run: 15 s}
unless:
  door_closed: gun_selected
  gate_open: not air_ok
marks:
  has_blasted: {is: running, when: grit_valve or elevator_run or not running}
  squeezed: {is: deadman_held and since_start > 20 and air_ok, when: changed(deadman_held) or not air_ok}
  was_blasting: {is: grit_valve, when: stop_pb and (running or not moving)}
timers:
  since_stop: {while: not running, reset: running}
requirements:
  extracts:
    says: The fan runs while the station does.
    when: steady
    then: fan_run
    within: 10 s
  holds_pressure:
    says: The compressor runs when the receiver is under 6.5 bar.
    when: steady and receiver_pressure < 7
    then: compressor_run or receiver_pressure > 6.3
    within: 3 s
  cuts_out:
    says: The compressor stops at 8 bar, in manual too.
    when: compressor_run
    then: receiver_pressure < 8.3
    within: 1.5 s
  wheel_needs_extraction:
    says: In automatic the wheel starts only above 2000 m³/h of extraction.
    when: undisturbed and running and rising(wheel_run)
    then: airflow > 1800
  wheel_needs_door:
    says: The wheel is never driven with the door open.
    when: not door_closed
    then: not wheel_run
    within: 0.5 s
  diverter:
    says: In automatic the wheel is off while the diverter is set to the gun, and the gun is off while it is not.
    when: running
    then: not (wheel_run and gun_selected) and not (gun_air and not gun_selected)
    within: 3 s
  grit_needs_a_way_out:
    says: The grit valve is open only with extraction, and with the wheel at speed or the gun blowing.
    when: grit_valve
    then: airflow > 1800 and (gun_air or (wheel_run and wheel_speed > 400))
    within: 2 s
  blasts:
    says: With the diverter set to the wheel, the grit valve opens.
    when: steady and not gun_selected and not below_low
    then: grit_valve
    within: 25 s
  gun_blows:
    says: Air and grit flow while the dead-man handle is held.
    when: steady and gun_selected and squeezed and not below_low
    then: gun_air and grit_valve
    within: 4 s
  gate_needs_air:
    says: The feed gate is open only with air.
    when: gate_open
    then: air_ok
    within: 2.5 s
  purges:
    says: After Stop, the fan runs on for 5 s.
    when: undisturbed and was_blasting and not stop_pb and estop_ok and not manual_mode and door_closed and 0 < since_stop < 2.5
    then: fan_run
  door_lamp_tells_the_truth:
    says: The door lamp is lit only with the wheel at rest.
    when: door_lamp
    then: not wheel_run and wheel_speed < 30
    within: 1 s
  door_lamp_lights:
    says: The door lamp lights when the wheel is at rest.
    when: undisturbed and not moving and wheel_speed < 1 and estop_ok
    then: door_lamp
    within: 20 s
    severity: warning
  low_air:
    says: Low air at the gate's valve trips it.
    when: running and has_blasted and not air_ok
    trips: [elevator_run, gate_open, grit_valve, gun_air]
    within: 3 s
  no_extraction:
    says: Too little extraction trips it.
    when: running and fan_run and airflow < 1800
    trips: [wheel_run, grit_valve, gun_air]
    within: 13 s
  slow_wheel:
    says: A slow wheel trips it.
    when: running and wheel_run and wheel_speed < 400
    trips: [wheel_run, grit_valve]
    within: 10 s
  no_grit:
    says: It trips when the wheel draws only its idle current, with the valve open and grit in the hopper.
    when: running and wheel_run and grit_valve and not below_low and wheel_current < params.wheel_air_current + 0.04 * params.wheel_grit_current
    trips: [wheel_run, grit_valve]
    within: 16 s
trials:
  blasting_with_the_wheel:
    steps: [wait: 400 s]
  gun_in_use:
    before: [set: {gun_selected: on}]
    steps: [wait: 25 s, set: {deadman_held: on}, wait: 10 s]
    phases: yes
  gun_squeezed_and_let_go:
    before: [set: {gun_selected: on, deadman_held: on}]
    steps:
      - wait: 25 s
      - repeat: {times: 3, steps: [set: {deadman_held: off}, wait: 5 s, set: {deadman_held: on}, wait: 30 s]}
      - set: {door_closed: off}
      - wait: 3 s
      - set: {gun_selected: off}
      - wait: 3 s
      - set: {door_closed: on}
      - wait: 10 s
  diverter_turned_in_mid_run:
    steps: [wait: 25 s, set: {gun_selected: on}, wait: 8 s, set: {deadman_held: on}, wait: 5 s, set: {gun_selected: off}, wait: 15 s, set: {gun_selected: on}, wait: 8 s]
  air_that_fails:
    steps: [wait: 15 s, force: {air_ok: off}, wait: 5 s, release: air_ok, wait: 10 s]
  extraction_that_fails:
    steps: [wait: 25 s, force: {airflow: 1500}, wait: 15 s, release: airflow, wait: 15 s]
  wheel_that_slows:
    steps: [wait: 25 s, force: {wheel_speed: 300}, wait: 12 s, release: wheel_speed, wait: 5 s]
  wheel_with_no_grit:
    steps: [wait: 25 s, force: {wheel_current: 0.96 * params.wheel_air_current}, wait: 20 s]
  compressor_jogged_to_the_full:
    before: [set: {gun_selected: on}]
    steps:
      - wait: 10 s
      - set: {deadman_held: on}
      - wait: 10 s
      - set: {manual_mode: on, deadman_held: off}
      - wait: 10 s
      - press: reset_pb
      - press: {button: jog_compressor_pb, for: 40 s}
