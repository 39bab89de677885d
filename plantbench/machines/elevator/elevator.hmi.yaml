# The limits suit the default parameters. The sandblast station extends this file.
version: 2
extends: lift.hmi.yaml

production:  # it lifts only what is drawn off, so it has no ideal rate
  running: state == EXECUTE or elevator_aux
  unit: kg
  rate: 17700 * (gate_is_open and tail_speed > 0.8 * params.belt_rpm)

waiting:
  Waiting because the hopper is full: not (below_high or elevator_run)
  Waiting because the hopper still holds enough: not (below_low or elevator_run)
