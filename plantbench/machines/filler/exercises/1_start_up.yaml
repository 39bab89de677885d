name: Start up at the ordered speed
include: _filler.yaml
briefing:
  - The cleaners have finished, and left the emergency stop pressed and the speed turned down.
  - The order calls for 240 bottles a minute, which is 10 rpm of the carousel.
steps:
  - set: {estop_ok: off, speed_setpoint: 2}
  - wait: 1 s
goals:
  - {text: Release the emergency stop, that: estop_ok}
  - {text: Set the speed to 10 rpm, that: speed_setpoint == 10}
  - {text: Fill 50 good bottles, that: bottles_good >= 50}
hints:
  - Touch the speed on the panel to enter a new value.
  - Press Reset, wait for Ready, then press Start.
procedure: [estop_ok, reset_pb, start_pb]
time_limit: 5 min
solution:
  - set: {estop_ok: on, speed_setpoint: 10}
  - wait: 1 s
  - do: start
