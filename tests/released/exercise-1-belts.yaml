# The shredder's diagnosis as the first release shipped it.
name: The shredder stops by itself
briefing:
  - The machine is in production, and you are its operator. Something will go wrong.
  - Work out the cause from the alarms and the trends, and report it. Then have it repaired safely, and restart.
steps:
  - do: start
  - wait: 5 s
events:
  - wait: 10 s
  - inject: broken_belts
diagnosis: {fault: broken_belts, among: [steel_object, lost_phase, blunt_blades]}
goals:
  - {text: Have the fault repaired, cleared: broken_belts}
  - {text: Keep it in production for 10 s, that: feed_run and state == EXECUTE, for: 10 s}
hints:
  - Compare the motor's speed with the rotors' speed just before the trip.
  - Open Field actions, and lock out before any job inside the machine.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, call_maintenance, unlock, reset_pb, start_pb]
solution:
  - expect: {that: state == ABORTED, within: 30 s}
  - do: have_it_repaired
  - do: start
version: 1
machine: shredder
product: {unit: kg, wasted: mass_lost, made: mass_shredded, per_hour: 1000, allowed: 35}
routines:
  start:
    - press: reset_pb
    - expect: {that: state == IDLE, within: 15 s}
    - press: start_pb
    - expect: {that: state == EXECUTE, within: 30 s}
  have_it_repaired:
    - act: lock_out
    - wait: 5 s
    - act: call_maintenance
    - act: unlock
    - wait: 2 s
