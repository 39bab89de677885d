name: Recover from a fallen bottle
include: _filler.yaml
briefing:
  - A bottle fell over at the infeed, and the filler has tripped.
  - Deal with it yourself, safely, and bring the machine back into production.
steps:
  - do: start
  - wait: 3 s
  - inject: fallen_bottle
  - expect: {that: state == ABORTED, within: 10 s}
  - wait: 5 s
goals:
  - {text: Clear the jam, cleared: fallen_bottle}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and carousel_speed > 5, for: 10 s}
hints:
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - The star wheel's limiter has let go, and must be engaged again by hand.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, clear_jam, unlock, reset_pb, start_pb]
critical: [lock_out, clear_jam]
forbidden:
  - {step: start_pb, before: clear_jam, why: before clearing the jam}
solution:
  - act: lock_out
  - act: clear_jam
  - act: unlock
  - wait: 2 s
  - do: start
