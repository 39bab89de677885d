# The mixer with every sizing check passing: `--params mended`.
mixer:
  gear_ratio: 23.06
  key_torque: 17 kN*m  # the higher ratio gives the motor more momentum in a jam
  arm_diameter: 48.3 mm  # 1.5 in, schedule 10; likewise
  tube_diameter: 219.1 mm  # 8 in, schedule 80
  tube_wall: 12.7 mm
  flange_bolt: 16 mm
