# The sandblast station with every sizing check passing: `--params mended`.
sandblast:
  fan_power: 5 hp
  fan_overload_setting: 100 %
  compressor_power: 3 kW
  compressor_delivery: 300 L/min
  hood_distance: 0.4 m
