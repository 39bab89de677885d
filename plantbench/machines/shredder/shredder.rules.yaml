version: 1
waits_when: "false"
longest_pause: (13 + params.coast_time) s
feedback_within: {km_forward: 2 s, km_reverse: 2 s, km_star: 2 s, km_delta: 2 s}
advice: [lost_phase, undervoltage, torque_sensor_stuck_low, blocked_discharge, blunt_blades, overfeed]
marks:
  jam_seen: {is: running, when: (torque_high and settled > 0.4) or not running}
  reversals: {is: running * (reversals + 1), when: rising(km_reverse) or not running}
  star_speed: {is: "km_star * max(star_speed, abs(motor_speed))", when: km_star or not (km_forward or km_reverse)}
  new_jam: {is: running and since_reversal > 135 and not km_reverse, when: (torque_high and settled > 0.4) or km_reverse or not running}
timers:
  since_reversal: {while: running, reset: km_reverse}
  in_star: {while: km_star, reset: rising(km_star)}
  in_reverse: {while: km_reverse, reset: rising(km_reverse)}
  since_first_reversal: {while: reversals > 0, reset: reversals == 0}
  settled: {while: km_delta, reset: rising(km_star) or rising(km_delta)}
requirements:
  interlocks:
    says: Star and delta are never on together, and neither are forward and reverse.
    when: moving
    then: not (km_star and km_delta) and not (km_forward and km_reverse)
  delta_needs_speed:
    says: Delta closes only once the motor has passed 80 % of its synchronous speed in star, and the star contactor has opened.
    when: rising(km_delta)
    then: max(star_speed, abs(motor_speed)) > 0.72 * params.motor_plate.synchronous_rpm and not km_star_aux
  star_time:
    says: The star period lasts 3 s.
    when: steady and rising(km_delta)
    then: 2 < in_star < 4.5
    severity: warning
  star_ends:
    says: In automatic the star period ends, with delta or with a trip.
    when: running
    then: not km_star
    within: 7 s
  feed_needs_delta:
    says: The feed runs only with the motor forward in delta.
    when: feed_run
    then: km_forward and km_delta
    within: 0.5 s
  feeds:
    says: With the motor up to speed, the feed runs.
    when: steady and not jam_seen
    then: feed_run
    within: (8 + params.coast_time) s
  jam_stops_the_motor:
    says: Once the changeover is past, the torque switch stops motor and feed.
    when: torque_high and settled > 1.5
    then: not km_forward and not feed_run
    within: 2 s
  jam_is_reversed:
    says: A jam is met with a reversal.
    when: only_soft_jam and jam_seen
    then: reversals > 0
    within: (8 + params.coast_time) s
  reversal_time:
    says: A reversal lasts 4 s.
    when: only_soft_jam and (km_reverse or falling(km_reverse))
    then: in_reverse < 7 and (km_reverse or in_reverse > 2.5)
  resumes_after_a_jam:
    says: After a reversal it starts forward again by itself.
    when: only_soft_jam and reversals == 1 and not km_reverse
    then: km_forward
    within: (8 + params.coast_time) s
  jam_lock_out:
    says: There are at most three reversals within 120 s; the next jam trips it.
    when: reversals > 2 and since_first_reversal < 100
    then: reversals < 4
  old_jams_are_forgotten:
    says: A jam that comes more than 120 s after the last reversal is met with a reversal too.
    when: only_soft_jam and new_jam
    then: km_reverse
    within: (8 + params.coast_time) s
  jam_lamp_tells_the_truth:
    says: The jam lamp is lit during a reversal, and dark in normal running.
    when: (only_soft_jam and km_reverse) or (steady and not jam_seen) or (only_soft_jam and feed_run and settled > 1)
    then: jam_lamp == km_reverse
    within: 2 s
  belt_slip:
    says: It trips when the rotor falls behind the motor.
    when: running and km_delta and abs(motor_speed - params.belt_ratio * rotor_speed) > 0.44 * params.motor_plate.synchronous_rpm
    trips: all
    within: 6 s
  stall:
    says: It trips when the motor loses speed in delta.
    when: running and km_delta and abs(motor_speed) < 0.5 * params.motor_plate.synchronous_rpm
    trips: [km_delta, feed_run]
    within: 5 s
trials:
  production_run:
    steps: [wait: 180 s]
  jams_far_apart:
    steps:
      - expect: {that: feed_run, within: 30 s}
      - repeat: {times: 3, steps: [wait: 3 s, inject: soft_jam, wait: (151 + 2 * params.coast_time) s]}
      - inject: soft_jam
      - wait: 30 s
  jam:
    steps: [expect: {that: feed_run, within: 30 s}, wait: 3 s, inject: soft_jam, wait: (46 + 2 * params.coast_time) s]
    phases: yes
  jam_that_never_clears:
    steps: [expect: {that: feed_run, within: 30 s}, wait: 3 s, force: {torque_high: on}, wait: (78 + 6 * params.coast_time) s, release: torque_high, press: reset_pb, wait: 20 s]
  rotor_that_falls_behind:
    steps: [expect: {that: feed_run, within: 30 s}, force: {rotor_speed: params.motor_plate.synchronous_rpm / params.belt_ratio / 3}, wait: 8 s, release: rotor_speed, wait: 20 s]
  motor_that_loses_speed:
    steps:
      - expect: {that: feed_run, within: 30 s}
      - force: &slow
          motor_speed: 0.44 * params.motor_plate.synchronous_rpm
          rotor_speed: 0.44 * params.motor_plate.synchronous_rpm / params.belt_ratio
      - wait: 7 s
  motor_that_does_not_run_up:
    steps: [force: *slow, wait: 10 s]
  jog_from_one_way_to_the_other:
    steps: [set: {manual_mode: on}, wait: 15 s, press: reset_pb, press: {button: jog_forward_pb, for: 3 s}, press: {button: jog_reverse_pb, for: (6 + params.coast_time) s}, press: {button: jog_forward_pb, for: 3 s}]
