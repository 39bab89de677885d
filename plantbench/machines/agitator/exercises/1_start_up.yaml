name: Start up for a gentle batch
include: _agitator.yaml
params: {initial_level: 0.7 m}
briefing:
  - The tank is partly filled, and the mode selector was left at manual.
  - This product foams, so the order calls for 200 rpm. Set that before you start.
steps:
  - set: {manual_mode: on}
  - wait: 1 s
goals:
  - {text: Select automatic, that: not manual_mode}
  - {text: Set the speed to 200 rpm, that: speed_setpoint == 200}
  - {text: Fill the tank and start dosing, that: dose_run and 190 < impeller_speed < 210, for: 3 s}
hints:
  - Touch the speed on the panel to enter a new value.
  - If it will not start, open "Why won't it start?" and see which permissive is missing.
procedure: [speed_setpoint, reset_pb, start_pb]
forbidden:
  - {step: start_pb, before: speed_setpoint, why: before setting what the order calls for}
time_limit: 5 min
solution:
  - set: {manual_mode: off, speed_setpoint: 200}
  - wait: 1 s
  - do: start
