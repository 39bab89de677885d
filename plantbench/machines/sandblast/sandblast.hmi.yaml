# The limits suit the default parameters.
version: 2
extends: lift.hmi.yaml

keys:
  receiver_pressure: {scale: [0, 12], normal: [6.3, 8.2]}
  airflow: {scale: [0, 5000], normal: [2800, 3800]}
  wheel_speed: {normal: [480, 520]}
  wheel_current:
    text: Wheel current
    scale: [0, 2 * params.wheel_plate.rated_current]
    normal: [params.wheel_idle_limit, params.wheel_plate.rated_current]

trend: [receiver_pressure, airflow, wheel_current]

permissives:
  Door closed, or the gun selected: door_closed or gun_selected
  Compressor overload relay not tripped: compressor_ok
  Fan overload relay not tripped: fan_ok
  Wheel overload relay not tripped: wheel_ok

production:  # its product is time spent blasting
  running: state == EXECUTE or grit_valve
  unit: min
  rate: 60 * (grit_valve and (gun_air or wheel_current > params.wheel_idle_limit))
  ideal: 60

waiting:
  Waiting because the gun's handle is not held: gun_selected and not deadman_held

interlocks:
  wheel_run: {The extraction is running: airflow > 2000}
  grit_valve: {The extraction is running: airflow > 2000}
  gun_air: {The extraction is running: airflow > 2000, The gun is selected: gun_selected}

alarms:
  gate:
    trip: gate
    priority: medium
    when: gate_is_open != gate_open or gate_is_shut == gate_open
    on_delay: 1.8 s
    suppress: not (estop_ok and air_ok)
    at: gate_open
    cause: The gate is stuck, its air is low, or a reed switch has failed.
    consequence: An open gate floods the boot.
    action: Compare command and feedback on the gate. Lock out and free it.
  door_open:
    trip: door_open
    priority: high
    when: not door_closed and not gun_selected and wheel_speed > 5
    cause: The cabinet door is open, or its switch has failed.
    consequence: The wheel throws grit until it has come to rest.
    action: Keep clear of the opening. Close the door, then press Reset and Start.
  low_air:
    trip: low_air
    priority: medium
    when: not air_ok and (grit_valve or fan_run and receiver_pressure > 6.5)
    on_delay: 0.9 s
    cause: A leak, a worn nozzle, a sagging regulator or a failed compressor.
    consequence: The feed gate may not move, and the gun loses its force.
    action: Listen for a leak, and check that the compressor raises the pressure.
  extraction:
    trip: extraction
    priority: medium
    when: fan_run
    value: airflow
    below: 2000
    deadband: 100
    on_delay: 7.5 s
    suppress: not (estop_ok and fan_ok)
    cause: The duct is blocked or the cyclone's bin is full, or the fan has failed.
    consequence: Dust escapes from the cabinet.
    action: Do not blast. Lock out and check the duct, the bin and the fan.
  wheel_slow:
    trip: wheel_slow
    priority: medium
    when: wheel_run
    value: wheel_speed
    below: 450
    deadband: 10
    on_delay: 5.7 s
    suppress: not (estop_ok and wheel_ok and door_closed)
    cause: The wheel is choked with grit, or its drive has failed.
    consequence: More grit would choke the wheel.
    action: Lock out and clear the wheel.
  no_grit:
    trip: no_grit
    priority: medium
    when: wheel_run and grit_valve and not below_low and wheel_speed > 450
    value: wheel_current
    below: params.wheel_idle_limit
    deadband: 0.14 * params.wheel_grit_current
    on_delay: 9.5 s
    cause: The grit does not leave the hopper, or the hopper is empty with its low switch stuck.
    consequence: The work is not being blasted.
    action: Look into the hopper. Lock out before you work in it.
  compressor_overload:
    trip: compressor_overload
    priority: medium
    when: not compressor_ok
    <<: &overload
      cause: The motor has drawn too much current for too long.
      consequence: The motor is off until the relay has cooled and is reset.
      action: Find what loaded the motor. Let the relay cool and reset it, then press Reset and Start.
  fan_overload:
    trip: fan_overload
    priority: medium
    when: not fan_ok
    <<: *overload
  wheel_overload:
    trip: wheel_overload
    priority: medium
    when: not wheel_ok
    <<: *overload
  extraction_falling:
    text: Dust extraction is falling
    priority: low
    when: fan_run and grit_valve
    value: airflow
    below: 2500
    deadband: 150
    on_delay: 10 s
    suppress: not (estop_ok and fan_ok)
    respond: 10 min
    cause: The filter is filling with dust.
    consequence: Blasting will stop below 2000 m³/h.
    action: Have the filter cleaned at the next stop.
  pressure_high:
    text: Receiver pressure high
    priority: high
    value: receiver_pressure
    above: 9
    deadband: 0.4
    on_delay: 1 s
    respond: 30 s
    cause: The compressor does not cut out.
    consequence: The safety valve will lift.
    action: Stop the machine. Lock out and call maintenance.
