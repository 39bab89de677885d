# The limits suit the default parameters and dials: batches of 1000 kg at 60 rpm, one every 478 s.
version: 2

keys:
  batch_weight: {text: Batch weight, scale: [0, 1500], normal: [0, 1050]}
  paddle_speed: {text: Paddle speed, scale: [0, 100], normal: [50, 70]}
  drive_torque:
    text: Drive torque
    scale: [0, 2.5 * params.motor_plate.rated_torque * params.gear_ratio]
    normal: [0, params.motor_plate.rated_torque * params.gear_ratio]
  vibration: {text: Vibration, scale: [0, 10], normal: [0, 3.5]}

trend: [batch_weight, paddle_speed, drive_torque]

permissives:
  Lid closed: lid_closed
  Motor supply present: supply_ok
  Main drive not tripped: drive_ok
  Chopper 1 overload relay not tripped: chopper1_ok
  Chopper 2 overload relay not tripped: chopper2_ok
  Both gates are shut, or meant to be open: (inlet_closed or inlet_open) and (outlet_closed or outlet_open)
  Both bearings are below 80 °C: max(drive_bearing_temperature, tail_bearing_temperature) <= 80

production:
  running: state == EXECUTE or state == UNDEFINED and drive_running
  unit: kg
  emptied: batch_weight
  through: not outlet_closed
  ideal: 7550

interlocks:
  feed_run: {Inlet gate fully open: inlet_opened}
  inlet_open: {Outlet gate shut: outlet_closed}
  outlet_open: {Inlet gate shut: inlet_closed}
  chopper1_run: {The paddles are turning: paddle_speed > 5}
  chopper2_run: {The paddles are turning: paddle_speed > 5}

alarms:
  lid_open:
    trip: lid_open
    priority: medium
    when: not lid_closed
    cause: The lid is open, or its switch has failed.
    consequence: Power to the drives is cut. Parts may still be coasting.
    action: Close the lid, then press Reset and Start.
  power_loss:
    trip: power_loss
    priority: medium
    when: not supply_ok
    cause: The motor supply has failed.
    consequence: The batch settles, and is harder to start.
    action: When the supply is back, press Reset and Start.
  drive_fault:
    trip: drive_fault
    priority: medium
    when: not drive_ok
    cause: The drive has been overloaded for too long.
    consequence: The motor is off until the drive is reset.
    action: Lock out and find what loaded the motor. Reset the drive, then press Reset and Start.
  stall:
    trip: stall
    priority: medium
    when: drive_limiting and drive_speed < 5
    on_delay: 2.7 s
    at: paddle_speed
    cause: The batch has caked, or an object is caught under a paddle.
    consequence: Starting again could bend an arm or shear the key.
    action: Lock out and dig out the drum, then press Reset and Start.
  coupling:
    trip: coupling
    priority: medium
    when: drive_running and abs(drive_speed - paddle_speed) > 5
    on_delay: 1.8 s
    at: paddle_speed
    cause: The coupling has failed, or the shaft's speed sensor has.
    consequence: The batch is not being mixed.
    action: Lock out and call maintenance.
  chopper_overload:
    trip: chopper_overload
    priority: medium
    when: not (chopper1_ok and chopper2_ok)
    cause: A chopper is jammed.
    consequence: The motor is off until the relay has cooled and is reset.
    action: Find what loaded the motor. Let the relay cool and reset it, then press Reset and Start.
  chopper_idle:
    trip: chopper_idle
    priority: medium
    when: chopper1_aux and chopper2_aux and batch_weight > 500 and min(chopper1_current, chopper2_current) < params.chopper_idle_limit
    on_delay: 2.7 s
    cause: A chopper has lost its blade.
    consequence: Lumps, and perhaps steel, are in the batch.
    action: Do not discharge the batch. Lock out and call maintenance.
  inlet_gate:
    trip: inlet_gate
    priority: medium
    when: inlet_open and not inlet_opened or not inlet_open and not inlet_closed
    <<: &gate
      on_delay: 7.5 s
      suppress: not (estop_ok and lid_closed and supply_ok)
      cause: The gate is stuck, its air is low, or a reed switch has failed.
      consequence: The batch cannot go on.
      action: Compare command and feedback on the gate. Lock out and free it.
  outlet_gate:
    trip: outlet_gate
    priority: medium
    when: outlet_open and not outlet_opened or not outlet_open and not outlet_closed
    <<: *gate
  no_charge:
    trip: no_charge
    priority: medium
    at: batch_weight
    cause: The silo is empty or bridged, or the load cells have failed.
    consequence: The batch cannot go on.
    action: Look at the level in the drum and the silo before you start again.
  overweight:
    trip: overweight
    priority: medium
    when: not manual_mode and batch_weight > 1.15 * weight_setpoint and outlet_closed
    at: batch_weight
    cause: The feed did not stop, or the weight dial was turned down.
    consequence: The drive is overloaded, and the batch mixes badly.
    action: Let some out by hand in manual mode, and have the feed checked.
  weight_changed:
    trip: weight_changed
    priority: medium
    at: batch_weight
    cause: A gate leaks, or the load cells drift.
    consequence: The batch is off its recipe.
    action: Look for a leak before you start again.
  not_empty:
    trip: not_empty
    priority: medium
    at: batch_weight
    cause: Salt has caked over the outlet, or the load cells read high.
    consequence: The batch cannot go on.
    action: Lock out and dig out the drum, then press Reset and Start.
  bearing_hot:
    trip: bearing_hot
    priority: high
    value: max(drive_bearing_temperature, tail_bearing_temperature)
    above: 80
    deadband: 2
    at: tail_bearing_temperature
    cause: The bearing is dry or worn.
    consequence: Running on will seize the bearing.
    action: Lock out and call maintenance.
  bearing_warm:
    text: Bearing temperature high
    priority: low
    value: max(drive_bearing_temperature, tail_bearing_temperature)
    above: 70
    deadband: 2
    on_delay: 5 s
    respond: 5 min
    at: tail_bearing_temperature
    cause: The bearing is dry or worn.
    consequence: The machine will trip at 80 °C.
    action: Finish the batch if you can, and call maintenance.
  vibration:
    trip: vibration
    priority: medium
    value: vibration
    above: 7.1
    deadband: 0.5
    on_delay: 1.8 s
    cause: A paddle is bent or loose, or a chopper is out of balance.
    consequence: The shaft and its bearings will be damaged.
    action: Lock out and call maintenance.
