name: Start up for a small batch
include: _mixer.yaml
briefing:
  - The drum has been cleaned, and its lid is still open.
  - The order calls for a batch of 300 kg. Set that before you start, or the mixer will weigh in 1000 kg.
steps:
  - set: {lid_closed: off}
  - wait: 1 s
goals:
  - {text: Close the lid, that: lid_closed}
  - {text: Set the batch weight to 300 kg, that: weight_setpoint == 300}
  - {text: Weigh the batch in and start mixing it, that: chopper1_aux and 280 < drum_mass < 330, for: 3 s}
hints:
  - Touch the batch weight on the panel to enter a new value.
  - If it will not start, open "Why won't it start?" and see which permissive is missing.
procedure: [lid_closed, reset_pb, start_pb]
forbidden:
  - {step: start_pb, before: weight_setpoint, why: before setting what the order calls for}
time_limit: 5 min
solution:
  - set: {lid_closed: on, weight_setpoint: 300}
  - wait: 1 s
  - do: start
