name: The blasting stops by itself
include: _sandblast.yaml
params: {initial_fill: 50 %}
briefing:
  - The machine is in production, and you are its operator. Something will go wrong.
  - Find the cause from the alarms, the trends and what you can see, and report it. Then put it right safely, and restart.
steps:
  - do: start
  - wait: 2 s
pool:
  - damp_grit
  - {fault: duct_blocked, size: [0.7, 0.9]}
  - fan_stopped
  - hose_burst
  - {fault: low_air, size: [0.3, 0.5], procedure: [$remedy, reset_pb, start_pb]}  # it is set from outside
after: [5 s, 20 s]
diagnosis: {among: [compressor_seized, below_low.stuck]}
goals:
  - {text: Put the fault right, cleared: $fault}
  - {text: Keep it in production for 10 s, that: state == EXECUTE and grit_valve, for: 10 s}
hints:
  - The wheel draws more current while it throws grit. Look at that, the airflow and the air pressure.
  - Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.
  - If none of the jobs fits the cause, call maintenance. They repair what you have reported.
  - Remove the lock before you press Reset and Start.
procedure: [lock_out, $remedy, unlock, reset_pb, start_pb]
forbidden:
  - {step: start_pb, before: $remedy, why: before putting the fault right}
optional: [reset_overload]
solution:
  - expect: {that: state == ABORTED, within: 60 s}
  - act: lock_out
  - act: $remedy
  - act: unlock
  - wait: 2 s
  - do: start
