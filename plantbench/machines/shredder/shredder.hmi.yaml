version: 2

devices:
  motor:
    label: M1
    text: Shredder motor
    tags: [km_forward, km_forward_aux, km_reverse, km_reverse_aux, overload_ok, motor_current, motor_speed, motor_torque]
    running: (km_forward_aux or km_reverse_aux) and breaker_ok

keys:
  motor_current:
    text: Motor current
    scale: [0, 2.37 * params.motor_plate.rated_current]
    normal: [0.3 * params.motor_plate.rated_current, params.motor_plate.rated_current]
  motor_torque:
    text: Motor torque
    scale: [0, 1.864 * params.motor_plate.rated_torque]
    normal: [0, params.motor_plate.rated_torque]
  motor_speed:
    text: Motor speed
    scale: [-params.motor_plate.synchronous_rpm / 0.9, params.motor_plate.synchronous_rpm / 0.9]
    normal: [0.98 * params.motor_plate.rpm, params.motor_plate.synchronous_rpm]
  rotor_speed:
    text: Rotor speed
    scale: [-7 / 6 * params.motor_plate.synchronous_rpm / params.belt_ratio, 7 / 6 * params.motor_plate.synchronous_rpm / params.belt_ratio]
    normal: [0.966 * params.motor_plate.rpm / params.belt_ratio, params.motor_plate.synchronous_rpm / params.belt_ratio]

trend: [motor_current, motor_speed, motor_torque]

permissives:
  Hopper guard closed: guard_closed
  Main breaker closed: breaker_ok
  Overload relay not tripped: overload_ok
  The contactors follow their coils: >-
    km_forward == km_forward_aux and km_reverse == km_reverse_aux and km_star == km_star_aux and km_delta == km_delta_aux

production:
  running: feed_run and km_forward_aux and km_delta_aux
  unit: kg
  rate: 1000 * (feed_run and rotor_speed > 30)
  ideal: 1000

waiting:
  Waiting because a jam is being cleared: jam_lamp

interlocks:
  km_forward: {Reverse contactor open: not km_reverse_aux}
  km_reverse: {Forward contactor open: not km_forward_aux}
  km_star: {Delta contactor open: not km_delta_aux}
  km_delta: {Star contactor open: not km_star_aux}
  feed_run: {Running forward in delta: km_forward_aux and km_delta_aux}

alarms:
  guard_open:
    trip: guard_open
    priority: medium
    when: not guard_closed
    cause: The hopper guard is open, or its switch has failed.
    consequence: Power to the motor and the conveyor is cut. The rotors coast for up to 12 s.
    action: Keep clear of the rotors. Close the guard, then press Reset and Start.
  breaker:
    trip: breaker
    priority: high
    when: not breaker_ok
    cause: A short circuit between contactors, or a burnt motor winding.
    consequence: The motor has no supply.
    action: Do not close the breaker again. Lock out and call maintenance.
  overload:
    trip: overload
    priority: medium
    when: not overload_ok
    cause: The motor has drawn too much current for too long, from a heavy load, many starts or a lost phase.
    consequence: The motor is off until the relay has cooled and is reset.
    action: Find what loaded the motor. Let the relay cool and reset it, then press Reset and Start.
  contactor:
    trip: contactor
    priority: high
    when: >-
      km_forward != km_forward_aux or km_reverse != km_reverse_aux or km_star != km_star_aux or km_delta != km_delta_aux
    on_delay: 0.4 s
    suppress: not (estop_ok and guard_closed and overload_ok and breaker_ok)  # these are in series with the coils
    at: motor
    cause: A contactor is welded shut, or its coil is open.
    consequence: The motor may run with no command, and the next start could short the supply.
    action: Compare command and feedback on KM1 to KM4. Lock out and call maintenance.
  start_failed:
    trip: start_failed
    priority: medium
    when: km_star_aux and (km_forward_aux or km_reverse_aux) and abs(motor_speed) < 0.22 * params.motor_plate.synchronous_rpm
    on_delay: 2.5 s
    suppress: not breaker_ok
    at: motor
    cause: The chamber is packed, a phase is lost or the supply is low.
    consequence: Each further attempt heats the motor.
    action: Lock out and look in the chamber. Dig it out before you start again.
  jam_lockout:
    trip: jam_lockout
    priority: medium
    at: rotor_speed
    cause: Something that the blades cannot cut is in the chamber, or the feed is far too heavy.
    consequence: Starting again could break the blades.
    action: Lock out and dig out the chamber, then press Reset and Start.
  belt_slip:
    trip: belt_slip
    priority: medium
    when: km_forward_aux or km_reverse_aux
    value: abs(motor_speed - params.belt_ratio * rotor_speed)
    above: 0.15 * params.motor_plate.synchronous_rpm
    deadband: 20
    on_delay: 1.3 s
    at: rotor_speed
    cause: The belts are slack, glazed or broken.
    consequence: Slipping belts burn, and the feed packs the chamber.
    action: Lock out and have the belts tightened or replaced.
  stall:
    trip: stall
    priority: medium
    when: km_delta_aux and (km_forward_aux or km_reverse_aux)
    value: abs(motor_speed)
    below: 0.8 * params.motor_plate.synchronous_rpm
    deadband: 20
    on_delay: 0.9 s
    suppress: not breaker_ok
    cause: A jam that the torque switch did not catch, or a low supply.
    consequence: A stalled motor overheats within seconds.
    action: Lock out, dig out the chamber and have the torque switch checked.
  overcurrent:
    trip: overcurrent
    priority: medium
    when: km_delta_aux and motor_current > params.motor_plate.rated_current * max(abs(motor_torque) / params.motor_plate.rated_torque + 0.494, 1)
    on_delay: 2.7 s
    at: motor_current
    cause: A lost phase, a low supply, or a torque sensor that reads too little.
    consequence: The winding overheats.
    action: Have the supply and the torque sensor checked before you start again.
  jam:
    text: Over-torque, the rotors are jammed
    priority: low
    when: (jam_lamp or km_reverse_aux) and not manual_mode  # the torque switch itself closes only for a moment
    off_delay: 15 s  # one alarm for a run of reversals
    at: rotor_speed
    respond: 1 min
    cause: Scrap is wedged between the blades, or too much is being fed.
    consequence: The controller reverses to free it. Repeated jams lock the machine out.
    action: Watch the reversal. If it jams again, stop and look for metal in the feed.
  current_high:
    text: Motor current high
    priority: low
    when: km_delta_aux
    value: motor_current
    above: 1.07 * params.motor_plate.rated_current
    deadband: 0.08 * params.motor_plate.rated_current
    on_delay: 5 s
    respond: 2 min
    cause: The feed is too heavy, the blades are blunt or the discharge is blocked.
    consequence: The overload relay will trip.
    action: Reduce the feed and check the discharge.
