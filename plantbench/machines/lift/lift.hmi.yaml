# The sandblast station extends this file.
version: 2

keys:
  tail_speed:
    text: Tail pulley speed
    scale: [0, 1.365 * params.belt_rpm]
    normal: [0.91 * params.belt_rpm, 1.09 * params.belt_rpm]
  motor_current:
    text: Elevator current
    scale: [0, 25 / 6 * params.motor_plate.rated_current]
    normal: [0.4 * params.motor_plate.rated_current, params.motor_plate.rated_current]

permissives:
  Elevator overload relay not tripped: overload_ok
  The elevator's contactor follows its coil: elevator_run == elevator_aux
  The feed gate is shut, or meant to be open: gate_is_shut or gate_open
  The level switches agree: below_high or not below_low
  Feed hopper above its low paddle: feed_ok

waiting:
  Waiting because the feed hopper is empty: not feed_ok

interlocks:
  elevator_run: {Hopper below its high paddle: below_high}
  gate_open: {Hopper below its high paddle: below_high, The belt is up to speed: elevator_aux and tail_speed > 0.8 * params.belt_rpm}

alarms:
  overload:
    trip: overload
    priority: medium
    when: not overload_ok
    cause: The boot is jammed, or the belt is carrying too much.
    consequence: The motor is off until the relay has cooled and is reset.
    action: Lock out and dig out the boot. Reset the relay, then press Reset and Start.
  contactor:
    trip: contactor
    priority: high
    when: elevator_run != elevator_aux
    on_delay: 0.4 s
    suppress: not (estop_ok and overload_ok)  # these are wired in series with the coil
    cause: A contactor is welded shut, or its coil is open.
    consequence: The belt may run with no command and overfill the hopper.
    action: Lock out and call maintenance.
  underspeed:
    trip: underspeed
    priority: medium
    when: elevator_aux
    value: tail_speed
    below: 0.8 * params.belt_rpm
    deadband: 5
    on_delay: 1.8 s
    cause: The belt is slipping or broken, or the boot is jammed.
    consequence: A slipping belt burns, and the boot fills.
    action: Lock out, look in the boot and have the belt checked.
  run_back:
    trip: run_back
    priority: medium
    when: not elevator_aux and tail_speed > 5
    on_delay: (params.coast_time - 0.2) s
    at: tail_speed
    cause: The backstop has failed, and the loaded buckets pull the belt backwards.
    consequence: The buckets empty into the boot and jam it.
    action: Lock out, dig out the boot and have the backstop repaired.
  gate:
    trip: gate
    priority: medium
    when: gate_is_open != gate_open or gate_is_shut == gate_open
    on_delay: 1.8 s
    suppress: not estop_ok
    at: gate_open
    cause: The gate is stuck, its air is low, or a reed switch has failed.
    consequence: An open gate floods the boot.
    action: Compare command and feedback on the gate. Lock out and free it.
  level_switches:
    trip: level_switches
    priority: medium
    when: below_low and not below_high
    on_delay: 0.9 s
    at: below_high
    cause: A paddle is stuck, or a wire is broken.
    consequence: The level can no longer be controlled.
    action: Lock out and have both level switches checked.
  fill_timeout:
    trip: fill_timeout
    priority: medium
    when: elevator_aux and not manual_mode
    on_delay: 59 s
    at: below_high
    cause: The feed has bridged, buckets are missing, the draw is too large, or the high switch is stuck.
    consequence: The hopper may be running empty, or overflowing unseen.
    action: Look at the level in the hopper before you start again.
  feed_low:
    text: Feed hopper low
    priority: low
    when: not feed_ok
    on_delay: 2 s
    off_delay: 5 s
    respond: 2 min
    cause: The feed hopper has not been topped up.
    consequence: The elevator waits, and starts again by itself.
    action: Refill the feed hopper.
