# Which parameters move each check of the mended machines, written from the physics. A plain name makes the check harder
# to pass as it grows, -name easier, and ?name may do either or nothing. CAPITALS stand for a group.
shredder:
  SPEED: synchronous_speed motor_pulley -rotor_pulley
  TORQUE: motor_power -SPEED
  # The blades' force and the feed's energy give the same load here, so whichever is raised governs.
  LOAD: blade_force blade_diameter feed_rate cutting_energy friction_torque
  MOTOR_LOAD: LOAD -motor_power SPEED -rated_slip
  INERTIA: rotor_inertia rotor_pulley belt_count blade_diameter shaft_diameter flywheel_mass
  DRIVE_INERTIA: INERTIA motor_inertia motor_power -synchronous_speed -motor_pulley
  FORCES: TORQUE ?rotor_pulley belt_groove belt_count gear_face -gear_diameter ?blade_diameter
  STEEL: ?ultimate_strength  # above 1400 MPa the endurance limit gains nothing, and the surface counts for more
  HEAP: feed_rate lump_mass -SPEED
  drive_torque: MOTOR_LOAD
  throughput: required_output cutting_energy friction_torque -motor_power SPEED
  star_start: friction_torque -motor_power SPEED -rated_slip -motor_starting_torque ?motor_breakdown_torque
  start_time: INERTIA motor_inertia friction_torque -motor_power SPEED -rated_slip pick_up_time
    -motor_starting_torque -motor_breakdown_torque
  changeover: drop_out_time arc_time -pick_up_time
  contactor_time: drop_out_time pick_up_time
  torque_switch: LOAD motor_pulley -rotor_pulley -synchronous_speed -torque_limit
  lumps: feed_rate lump_mass cutting_energy friction_torque -torque_limit -synchronous_speed motor_pulley -rotor_pulley
  hopper: HEAP -hopper_capacity
  jam_detection: torque_limit -motor_power synchronous_speed -rated_slip -motor_breakdown_torque
  overload_relay: overload_setting
  running_current: MOTOR_LOAD -overload_setting
  belt_grip: torque_limit -motor_pulley -belt_count -belt_slip_torque
  v_belts: motor_power -belt_count -belt_rating -synchronous_speed -motor_pulley rotor_pulley
  shaft_fatigue: FORCES fatigue_factor -shaft_diameter STEEL
  journal_fatigue: FORCES fatigue_factor -journal_diameter STEEL
  drive_bearing: FORCES bearing_life -drive_bearing_rating shaft_diameter -flywheel_mass
  far_bearing: FORCES bearing_life -far_bearing_rating ?shaft_diameter ?flywheel_mass
  gear_key: TORQUE -journal_diameter -yield_strength -key_length
  gear_teeth: TORQUE fatigue_factor -gear_face -gear_diameter -blade_diameter -ultimate_strength
  blade_clearance: shaft_diameter -blade_diameter -gear_diameter
  blade_blows: rotor_inertia belt_count shaft_diameter flywheel_mass -blade_diameter synchronous_speed motor_pulley
    rotor_pulley
  flywheel: LOAD -DRIVE_INERTIA -synchronous_speed ?motor_pulley ?rotor_pulley
  flywheel_spline: ?motor_pulley flywheel_mass torque_limit -DRIVE_INERTIA -journal_diameter -spline_length
  comb_welds: blade_force -comb_weld

mixer:
  LIFT: batch_mass batch_factor bulk_density drum_diameter drum_length paddle_depth
  RATED: motor_power -motor_speed gear_ratio gear_efficiency
  HEAD: bulk_density drum_diameter
  FILL: batch_mass -bulk_density -drum_diameter -drum_length
  PADDLES: bulk_density drum_diameter drum_length paddle_depth working_speed
  ROTOR: drum_diameter drum_length tube_diameter tube_wall
  BLOW: RATED motor_inertia working_speed torque_limit ?motor_breakdown_torque -friction_torque
  drive_torque: LIFT -RATED working_speed
  top_speed: LIFT running_share -RATED ?gear_ratio working_speed
  restart: LIFT -RATED -torque_limit -motor_breakdown_torque
  gearbox: LIFT -gearbox_torque
  chopper_power: HEAD chopper_start_torque chopper_torque chopper_speed -chopper_power
  chopper_start: HEAD chopper_start_torque chopper_torque chopper_speed -chopper_power -chopper_starting_torque
    -chopper_breakdown_torque
  gate_cylinder: HEAD gate_friction -gate_bore -air_pressure
  gate_stroke: gate_time ?gate_bore ?gate_hose_bore
  drum_fill: FILL
  blend: ?FILL blend_turns -working_speed -mixing_time -target_rsd
  lumps: ?FILL lump_share chopping_time -chopper_time -mixing_time -working_speed -lump_limit
  charge_overshoot: charge_rate -batch_mass
  least_flow: -charge_rate -discharge_rate
  coupling_key: BLOW -rotor_inertia -ROTOR -key_torque
  arm_blow: BLOW rotor_inertia ?ROTOR batch_mass batch_factor ?bulk_density -arm_diameter -arm_wall -yield_strength
  shaft_torsion: LIFT design_factor -tube_diameter -tube_wall -yield_strength
  shaft_deflection: PADDLES -tube_diameter -tube_wall
  paddle_arm: PADDLES design_factor -arm_diameter -arm_wall -yield_strength
  flange_bolts: gearbox_torque drum_diameter drum_length tube_wall -tube_diameter -yield_strength -flange_bolt
  drum_shell: PADDLES ?drum_length batch_mass batch_factor -yield_strength -drum_wall
  shaft_bearings: PADDLES ROTOR bearing_life -bearing_rating
  legs: ROTOR batch_mass batch_factor ?bulk_density drum_wall gearbox_torque -leg_diameter -leg_wall -yield_strength

agitator:
  TURBINE: power_number liquid_density impeller_diameter
  STARTING: TURBINE working_speed start_factor
  RATED: motor_power ?motor_speed gear_ratio gear_efficiency
  LENGTH: shaft_length tank_height -impeller_height
  SOFTNESS: LENGTH impeller_mass impeller_diameter steel_density -shaft_diameter -elastic_modulus
  motor_power: TURBINE working_speed service_factor -motor_power
  drive_torque: STARTING friction_torque -RATED
  top_speed: TURBINE top_speed friction_torque -RATED
  start_torque: TURBINE top_speed start_factor friction_torque -RATED ?gear_ratio -torque_limit -motor_breakdown_torque
    -ramp_time motor_inertia rotor_inertia impeller_mass shaft_diameter steel_density LENGTH
  critical_speed: SOFTNESS working_speed
  shaft_vibration: SOFTNESS top_speed eccentricity
  shaft_deflection: STARTING LENGTH -shaft_diameter -elastic_modulus -deflection_limit
  shaft_stress: STARTING LENGTH -shaft_diameter -yield_strength
  shaft_fatigue: STARTING LENGTH fatigue_factor -shaft_diameter -ultimate_strength
  shaft_stall: RATED torque_limit motor_breakdown_torque LENGTH -impeller_diameter -shaft_diameter -yield_strength
  lower_bearing: STARTING LENGTH bearing_life -bearing_rating
  bearing_heat: friction_torque top_speed
  turbine_cover: impeller_height impeller_diameter -batch_level
  freeboard: batch_level fill_rate valve_time dose_rate dosing_time -tank_diameter -high_level
  dose: least_strength tank_diameter batch_level fill_rate valve_time -dose_rate -dosing_time
  blend_time: tank_diameter -impeller_diameter -power_number -working_speed -mixing_time
  least_flow: tank_diameter valve_time -fill_rate -drain_rate
  valve_stroke: valve_time

filler:
  BOTTLE: bottle_mass bottle_volume product_density
  RUNNING: BOTTLE lift_mass spring_force cam_friction conveyor_length carousel_radius rated_speed
  CAM: heaviest_bottle lift_mass spring_force
  INERTIA: BOTTLE carousel_inertia motor_inertia carousel_radius lift_mass lift_plate tank_diameter tank_height tank_floor
    working_level
  FILLING: bottle_volume rated_speed -discharge_coefficient -valve_area -valve_head
  TANK: tank_load product_density tank_diameter tank_height tank_floor
  motor_power: CAM worn_cam_friction cam_friction conveyor_power carousel_radius rated_speed -motor_power
  drive_torque: RUNNING -motor_power motor_speed -gear_ratio -drive_efficiency
  start_torque: RUNNING INERTIA -motor_power ?motor_speed ?gear_ratio -drive_efficiency -ramp_time -torque_limit
    -motor_breakdown_torque
  fill_time: FILLING -working_level
  low_level_fill: FILLING
  short_bottles: fill_scatter -fill_tolerance
  tank_supply: bottle_volume rated_speed -supply_flow
  freeboard: supply_flow supply_stroke_time -tank_diameter -high_level
  tank_reserve: bottle_volume rated_speed ramp_time -tank_diameter
  valve_stroke: supply_stroke_time
  bottle_pitch: bottle_volume -carousel_radius
  line_rate: rated_speed -infeed_rate -cap_rate -outfeed_rate
  line_reserve: rated_speed ramp_time -cap_reserve -discharge_reserve
  star_jam: limiter_torque quick_stop_time rated_speed tank_diameter  # a large tank is too much for the quick ramp
  conveyor_chain: conveyor_length heaviest_bottle
  pinion: motor_power -rated_speed -carousel_radius -pinion_face
  lifting_shaft: TANK spring_force carousel_radius -lifting_shaft
  column_tube: CAM worn_cam_friction cam_friction carousel_radius lifting_shaft -column_diameter
  thrust_bearing: TANK rated_speed bearing_life -thrust_bearing_rating
  tank_floor: tank_diameter product_density working_level rated_speed ?tank_height -tank_floor
  lift_plate: CAM carousel_radius -lift_plate
  conveyor_frame: conveyor_length -channel_wall

lift:  # what the elevator and the sandblast station share
  GATE: gate_width gate_opening -grain_size  # the baffle limits the opening, even at half the stroke
  BELT: pulley_diameter -gear_ratio
  PULL: GATE bulk_density bucket_volume bucket_fill -bucket_pitch lift_height digging_height ?gear_ratio ?pulley_diameter
  HEAD: PULL pulley_diameter empty_torque take_up_tension
  RATED: motor_power gear_ratio gear_efficiency
  INERTIA: pulley_diameter lift_height bucket_volume bulk_density -bucket_pitch motor_power
  PLATE: gate_load feed_volume bulk_density gate_friction plate_mass gate_width cylinder_stroke
  STROKE: stroke_time ?cylinder_bore ?gate_hose_bore
  RESTART: GATE STROKE bulk_density bucket_volume -bucket_pitch lift_height digging_height empty_torque -boot_capacity
    ?boot_heel
  motor_power: HEAD -RATED
  drive_torque: HEAD -RATED
  loaded_start: RESTART pulley_diameter take_up_tension -RATED -motor_starting_torque -motor_breakdown_torque
  start_time: HEAD INERTIA -RATED -motor_starting_torque -motor_breakdown_torque motor_starting_current
    -overload_setting
  overload_relay: overload_setting
  running_current: HEAD -RATED -overload_setting
  gate_cylinder: PLATE rod_diameter -cylinder_bore -cylinder_efficiency -air_pressure
  gate_stroke: STROKE
  gate_flow: GATE -BELT bucket_pitch -bucket_volume
  bucket_throw: gear_ratio -pulley_diameter
  belt_grip: RESTART ?pulley_diameter -belt_friction -take_up_tension
  boot_room: GATE STROKE boot_heel -boot_capacity -bucket_volume -bulk_density
  hopper_room: high_level -hopper_volume cover_delay GATE ?HEAD ?INERTIA
  hopper_reserve: DRAW uncover_delay -bulk_density -low_level
  fill_time: high_level ?GATE ?bulk_density DRAW lift_height -BELT STROKE cover_delay
  motor_starts: DRAW GATE low_level -high_level -bulk_density -starts_per_hour

elevator:
  DRAW: draw_rate
  TENSION: PULL take_up_tension
  FEED: gate_load feed_volume bulk_density
  throughput: draw_rate -BELT bucket_pitch -bucket_volume -bucket_fill -bulk_density
  belt_tension: TENSION -bucket_volume -belt_width
  shaft_fatigue: TENSION belt_width RATED ?empty_torque -head_shaft
  head_bearings: TENSION belt_width bearing_life -head_bearing_rating
  frame_beam: FEED -frame_tube -frame_wall
  frame_welds: FEED -frame_tube -frame_weld
  frame_columns: PULL belt_width hopper_volume -frame_tube -frame_wall
  screen_motor: screen_speed -screen_power
  screen_belts: ?screen_speed -screen_belts
  screen_shaft: ?screen_speed -screen_shaft
  screen_key: ?screen_speed -screen_shaft -screen_key
  screen_bearings: screen_speed bearing_life -screen_bearing_rating

sandblast:
  DRAW: wheel_flow
  LOSS: extraction_flow extraction_pressure ambient_pressure duct_length -duct_bore -cyclone_diameter
  FAN: LOSS -fan_efficiency -fan_power
  GUN: jet_bore gun_pressure ambient_pressure
  DUST: wheel_flow breakage airborne_share
  gate_cylinder: LIFT plate_thickness
  fan_power: FAN
  fan_relay: fan_overload_setting
  fan_current: FAN -fan_overload_setting
  fan_start: FAN fan_inertia -fan_starting_torque -fan_breakdown_torque fan_starting_current -fan_trip_class
    -fan_overload_setting
  least_flow: -extraction_flow
  compressor_power: compressor_delivery -ambient_pressure -compressor_efficiency -compressor_power
  safety_valve: compressor_delivery -receiver_volume -relief_pressure
  compressor_starts: ?GUN compressor_delivery -receiver_volume
  charge_time: receiver_volume low_air_pressure -compressor_delivery
  low_air_switch: low_air_pressure -air_pressure
  gate_at_low_air: PLATE plate_thickness rod_diameter -cylinder_bore -cylinder_efficiency -low_air_pressure
  air_delivery: GUN -compressor_delivery
  gun_suction: -gun_pressure
  wheel_power: wheel_flow throw_velocity -wheel_power
  wheel_start: wheel_inertia -wheel_power -wheel_starting_torque -wheel_breakdown_torque wheel_starting_current
    -wheel_trip_class
  gate_impact: plate_mass plate_thickness gate_width cylinder_stroke rod_diameter -STROKE -impact_energy
  gate_plate: gate_load feed_volume bulk_density gate_width -cylinder_stroke -plate_thickness
  hose_loss: GUN hose_length -hose_bore
  hood_capture: capture_velocity hood_distance -extraction_flow
  cyclone_inlet: extraction_flow ambient_pressure -cyclone_diameter
  dust_level: DUST -extraction_flow -cyclone_efficiency cyclone_diameter
  dust_bin: DUST top_up_time
  extractor_frame: cyclone_diameter -frame_tube -frame_wall
