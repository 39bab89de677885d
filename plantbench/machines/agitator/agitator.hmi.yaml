# The limits suit the default parameters and dials: a tank of 0.6 m, and a batch of 232 L every 410 s.
version: 2

keys:
  level: {scale: [0, 1.2], normal: [0, 0.85]}
  impeller_speed: {text: Impeller speed, normal: [250, 350]}
  drive_torque: {text: Drive torque, scale: [0, 10], normal: [1.5, 3.5]}
  vibration: {text: Vibration, scale: [0, 10], normal: [0, 3]}

trend: [level, impeller_speed, vibration]

permissives:
  Drive not tripped: drive_ok
  Level below the high switch: below_high
  Both valves are shut, or meant to be open: (inlet_closed or inlet_open) and (drain_closed or drain_open)
  The bearing is below 80 °C: bearing_temperature <= 80

production:
  running: state == EXECUTE or state == UNDEFINED and (drive_running or inlet_open or drain_open)
  unit: L
  emptied: 282.7 * level
  through: not drain_closed
  ideal: 2040

interlocks:
  agitator_run: {Level high enough for stirring: level >= params.stir_level}
  inlet_open: {Drain valve shut: drain_closed, Level below the high switch: below_high}
  dose_run: {Level below the high switch: below_high}
  drain_open: {Inlet valve shut: inlet_closed, The drive has stopped: not drive_running}

alarms:
  drive_fault:
    trip: drive_fault
    priority: medium
    when: not drive_ok
    cause: The drive has been overloaded for too long.
    consequence: The motor is off until the drive is reset.
    action: Lock out and find what loaded the motor. Reset the drive, then press Reset and Start.
  vibration:
    trip: vibration
    priority: high
    value: vibration
    above: 7.1
    deadband: 0.5
    on_delay: 1.8 s
    cause: The impeller is out of balance, or the speed is near the critical speed.
    consequence: The shaft may bend or crack.
    action: Check the speed against the skip band. Lock out and inspect the impeller.
  vibration_rising:
    text: Vibration high
    priority: low
    value: vibration
    above: 4.5
    deadband: 0.5
    on_delay: 4 s
    respond: 2 min
    cause: The impeller is out of balance, or the speed is near the critical speed.
    consequence: The machine will trip at 7.1 mm/s.
    action: Lower the speed, and have the impeller inspected after this batch.
  stall:
    trip: stall
    priority: medium
    when: drive_limiting
    on_delay: 1.8 s
    at: drive_torque
    cause: Something is caught in the impeller, or the batch has thickened.
    consequence: The drive will trip.
    action: Lock out and inspect the impeller.
  coupling:
    trip: coupling
    priority: medium
    when: drive_running and abs(drive_speed - impeller_speed) > 30
    on_delay: 1.8 s
    at: impeller_speed
    cause: The coupling has failed, or the shaft's speed sensor has.
    consequence: The batch is not being mixed.
    action: Lock out and call maintenance.
  no_load:
    trip: no_load
    priority: medium
    when: drive_at_speed and drive_torque < drive_speed * drive_speed / 90000
    on_delay: 2.7 s
    at: drive_torque
    cause: The impeller has come off, or it is turning in air.
    consequence: The batch is not being mixed.
    action: Lock out and inspect the impeller.
  low_level:
    trip: low_level
    priority: medium
    when: agitator_run
    value: level
    below: params.stir_level
    deadband: 0.02
    cause: The tank leaks, or the batch level is set too low.
    consequence: The impeller draws air and shakes the shaft.
    action: Look for a leak before you start again.
  high_level:
    trip: high_level
    priority: high
    when: not below_high
    respond: 30 s
    cause: The supply valve passes, or the level transmitter reads too little.
    consequence: The tank will overflow.
    action: Check that the supply has stopped. Have the valve and the transmitter checked.
  valve:
    trip: valve
    priority: medium
    when: >-
      inlet_open and not inlet_opened or not inlet_open and not inlet_closed
      or drain_open and not drain_opened or not drain_open and not drain_closed
    on_delay: 4.7 s
    suppress: not estop_ok
    at: level
    cause: The valve is stuck, or its position switch has failed.
    consequence: The level can no longer be controlled.
    action: Compare command and feedback on the valve. Lock out and call maintenance.
  level_still:
    trip: level_still
    priority: medium
    at: level
    cause: The supply has failed, the drain is blocked, or the level transmitter is stuck.
    consequence: The batch cannot go on.
    action: Look at the level in the tank before you start again.
  level_changed:
    trip: level_changed
    priority: medium
    at: level
    cause: A valve passes, or the level transmitter drifts.
    consequence: The batch is off its recipe.
    action: Look for a leak before you start again.
  bearing_hot:
    trip: bearing_hot
    priority: high
    value: bearing_temperature
    above: 80
    deadband: 2
    cause: The bearing is dry or worn.
    consequence: Running on will seize the bearing.
    action: Lock out and call maintenance.
  bearing_warm:
    text: Bearing temperature high
    priority: low
    value: bearing_temperature
    above: 70
    deadband: 2
    on_delay: 5 s
    respond: 5 min
    cause: The bearing is dry or worn.
    consequence: The machine will trip at 80 °C.
    action: Finish the batch if you can, and call maintenance.
