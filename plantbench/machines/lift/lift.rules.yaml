version: 1
feedback_within: {elevator_run: 2 s, gate_open: 4 s}
marks:
  was_full: {is: not below_high, when: below_low or not below_high}
  filling: {is: running and elevator_run and below_high, when: rising(elevator_run) or not below_high or not running}
timers:
  belt_on: {while: elevator_run, reset: not elevator_run}
requirements:
  gate_needs_speed:
    says: The gate is open only while the belt is at speed.
    when: gate_open
    then: elevator_run and tail_speed > 0.73 * params.belt_rpm
    within: 1 s
  fills_when_low:
    says: With the low paddle clear and grit to feed, the belt runs with the gate open.
    when: steady and below_low and below_high and feed_ok
    then: elevator_run and gate_open
    within: 25 s
  fills_to_high:
    says: A fill goes on until the high paddle is covered.
    when: steady and falling(elevator_run) and feed_ok
    then: not below_high
  stops_at_high:
    says: Belt and gate stop when the high paddle is covered, in manual too.
    when: not below_high
    then: not elevator_run and not gate_open
    within: 1.5 s
  rests_until_low:
    says: After a fill the belt rests until the low paddle clears.
    when: steady and was_full
    then: not elevator_run
    within: 2 s
  waits_for_feed:
    says: An empty feed hopper stops the belt.
    when: running and not feed_ok
    then: not elevator_run
    within: 10 s
  resumes_the_fill:
    says: A fill that has waited for grit goes on when grit comes.
    when: steady and filling and feed_ok
    then: elevator_run
    within: 25 s
    severity: warning
  fill_timeout:
    says: A fill that does not end trips it.
    when: running and elevator_run
    trips: [elevator_run, gate_open]
    within: (1.5 * params.fill_timeout) s
  underspeed:
    says: A slow belt trips it, once the belt has had 4 s to start.
    when: running and belt_on > 4 and tail_speed < 0.73 * params.belt_rpm
    trips: [elevator_run, gate_open]
    within: 3.5 s
  paddles_disagree:
    says: It trips when the high paddle is covered and the low one is clear.
    when: running and below_low and not below_high
    trips: [elevator_run, gate_open]
    within: 2.5 s
  run_back:
    says: It trips when the belt moves with its motor off.
    when: running and not elevator_run and tail_speed > 20
    trips: [elevator_run, gate_open]
    within: (2.5 + params.coast_time) s
trials:
  slow_belt:
    steps:
      - expect: {that: gate_open, within: 40 s}
      - wait: 5 s
      - force: {tail_speed: 0.64 * params.belt_rpm}
      - wait: 5 s
      - release: tail_speed
      - wait: 5 s
      - press: reset_pb
      - wait: 5 s
  belt_that_does_not_get_up_to_speed:
    before: [force: {tail_speed: 0}]
    steps: [wait: 20 s]
  endless_fill:
    before: [force: {below_low: on, below_high: on, feed_ok: on}, force: {gate_open: off, gate_is_open: off, gate_is_shut: on}]
    steps:
      - expect: {that: elevator_run, within: 40 s}
      - force: {gate_is_open: on, gate_is_shut: off}
      - wait: 95 s
  fill_that_sticks_between_the_paddles:
    steps:
      - expect: {that: gate_is_open, within: 40 s}
      - force: {below_low: off, below_high: on, feed_ok: on, gate_open: off, gate_is_open: on, gate_is_shut: off}
      - wait: 95 s
  feed_paddle_that_clears:
    steps: [expect: {that: gate_is_open, within: 40 s}, force: {feed_ok: off}, wait: 12 s]
  jog_on_a_full_hopper:
    steps:
      - set: {manual_mode: on}
      - force: {below_low: off, below_high: off}
      - wait: 18 s
      - press: reset_pb
      - wait: 1 s
      - press: {button: jog_belt_pb, for: 3 s}
      - wait: 1 s
      - press: {button: jog_feed_pb, for: 3 s}
  paddles_that_disagree:
    steps:
      - expect: {that: gate_open, within: 40 s}
      - force: {below_low: on, below_high: off}
      - wait: 4 s
      - force: {below_high: on}
      - wait: 5 s
  belt_that_runs_back:
    steps:
      - expect: {that: not below_high, within: 80 s}
      - force: {tail_speed: 40}
      - wait: (5.5 + params.coast_time) s
      - force: {tail_speed: 0, below_high: on, below_low: on}
      - wait: 4 s
