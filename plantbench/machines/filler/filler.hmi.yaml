# The limits suit the default parameters: 24 valves at 10 rpm.
version: 2

keys:
  carousel_speed: {text: Carousel speed, normal: [8, 11]}
  tank_level: {normal: [255, 305]}
  motor_load: {text: Motor load, scale: [0, 200], normal: [10, 80]}
  motor_current:
    scale: [0, 4 / 3 * params.motor_plate.rated_current]
    normal: [params.motor_plate.rated_current / 3, 0.85 * params.motor_plate.rated_current]

trend: [carousel_speed, tank_level, motor_load]

permissives:
  Guard doors closed: guard_closed
  Drive not tripped: drive_ok
  Star wheel torque limiters engaged: limiter_ok
  Tank level below the high switch: below_high
  Tank level above 150 mm: tank_level > 150
  Bottles queued at the infeed: bottles_present
  Caps in the chute: caps_present
  Discharge not backed up: discharge_clear

production:
  running: drive_running and infeed_open or state == COMPLETING
  unit: bottles
  good: outfeed_count  # no sensor tells a short fill from a good one
  ideal: 14400

waiting:
  Waiting because no bottles are coming: not (bottles_present or drive_run)
  Waiting because the caps have run low: not (caps_present or drive_run)
  Waiting because the discharge is backed up: not (discharge_clear or drive_run)
  Waiting because the tank is low: tank_level < 200 and not drive_run

interlocks:
  drive_run: {Caps in the chute: caps_present, Discharge not backed up: discharge_clear}

alarms:
  guard_open:
    trip: guard_open
    priority: medium
    when: not guard_closed
    cause: A guard door is open, or its switch has failed.
    consequence: The carousel stops.
    action: Close the guard, then press Reset and Start.
  drive:
    trip: drive
    priority: medium
    when: not drive_ok
    cause: The drive has been overloaded for too long.
    consequence: The motor is off until the drive is reset.
    action: Lock out and find what loaded the motor. Reset the drive, then press Reset and Start.
  star_jam:
    trip: star_jam
    priority: medium
    when: not limiter_ok
    cause: A bottle has fallen or missed its pocket, or a lift has not come down.
    consequence: Running on would break bottles and damage the star wheel.
    action: Lock out and look at both star wheels. Remove the cause, then press Reset and Start.
  high_level:
    trip: high_level
    priority: high
    when: not below_high
    respond: 30 s
    cause: The supply valve passes, or the level transmitter reads too little.
    consequence: The tank will overflow.
    action: Check that the supply has stopped. Have the valve and the transmitter checked.
  supply_valve:
    trip: supply_valve
    priority: medium
    when: supply_valve != supply_valve_open
    on_delay: 2.7 s
    suppress: not estop_ok
    cause: The valve is stuck, or its position switch has failed.
    consequence: The level can no longer be controlled.
    action: Compare command and feedback on the valve. Lock out and call maintenance.
  no_motion:
    trip: no_motion
    priority: medium
    at: carousel_speed
    cause: The carousel is not turning, or its station sensor has failed.
    consequence: The machine stays stopped until it is reset.
    action: Lock out and check the drive train and the station sensor.
  low_level:
    text: Tank level low
    priority: low
    value: tank_level
    below: 150
    deadband: 50
    on_delay: 1 s
    respond: 2 min
    cause: The supply has failed, or the refill selector is not at automatic.
    consequence: The carousel waits; bottles filled now would be short.
    action: Set the refill selector to automatic and check the supply.
  no_bottles:
    text: No bottles at the infeed
    priority: low
    when: not bottles_present
    suppress: &not_wanted not estop_ok or state == STOPPED or state == ABORTED or state >= COMPLETING
    on_delay: 5 s
    off_delay: 5 s
    cause: The line upstream has stopped.
    consequence: The carousel waits, and starts again by itself.
    action: Restore the supply of bottles. Keep clear of the carousel.
  no_caps:
    text: The cap chute is empty
    priority: low
    when: not caps_present
    suppress: *not_wanted
    on_delay: 2 s
    off_delay: 5 s
    cause: The cap hopper is empty, or the chute is blocked.
    consequence: The carousel waits, and starts again by itself.
    action: Refill the caps. Keep clear of the carousel.
  backed_up:
    text: The discharge is backed up
    priority: low
    when: not discharge_clear
    suppress: *not_wanted
    on_delay: 5 s
    off_delay: 5 s
    cause: The line downstream has stopped.
    consequence: The carousel waits, and starts again by itself.
    action: Clear the line downstream. Keep clear of the carousel.
  load_high:
    text: Motor load high
    priority: low
    value: motor_load
    above: 100
    deadband: 10
    on_delay: 5 s
    respond: 1 min
    cause: A bearing or a guide is binding.
    consequence: The drive will trip.
    action: Stop, lock out and find what is binding.
