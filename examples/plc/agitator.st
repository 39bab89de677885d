(* The agitator's logic for OpenPLC as Modbus master, on plantbench's default map.
   Dosing and mixing times are counted from the plant's heartbeat, so that they can pause and go on after a stop. *)
PROGRAM agitator
  VAR
    start_pb AT %IX100.0 : BOOL;
    stop_pb AT %IX100.1 : BOOL; (* normally closed *)
    reset_pb AT %IX100.2 : BOOL;
    estop_ok AT %IX100.3 : BOOL;
    manual_mode AT %IX100.4 : BOOL;
    heartbeat AT %IX100.5 : BOOL;
    drive_ok AT %IX100.6 : BOOL;
    drive_running AT %IX100.7 : BOOL;
    drive_at_speed AT %IX101.0 : BOOL;
    drive_limiting AT %IX101.1 : BOOL;
    inlet_opened AT %IX101.2 : BOOL;
    inlet_closed AT %IX101.3 : BOOL;
    drain_opened AT %IX101.4 : BOOL;
    drain_closed AT %IX101.5 : BOOL;
    below_high AT %IX101.6 : BOOL;
    jog_agitator_pb AT %IX101.7 : BOOL;
    jog_inlet_pb AT %IX102.0 : BOOL;
    jog_drain_pb AT %IX102.1 : BOOL;
    jog_dose_pb AT %IX102.2 : BOOL;
    level AT %IW101 : INT; (* 0.0001 m *)
    impeller_speed AT %IW102 : INT; (* 0.1 rpm *)
    drive_speed AT %IW103 : INT; (* 0.1 rpm *)
    drive_torque AT %IW104 : INT; (* 0.01 N m *)
    vibration AT %IW106 : INT; (* 0.01 mm/s *)
    bearing_temperature AT %IW107 : INT; (* 0.01 degC *)
    level_setpoint AT %IW108 : INT; (* 0.0001 m *)
    speed_setpoint AT %IW109 : INT; (* 0.1 rpm *)
    skip_speed AT %IW110 : INT; (* 0.1 rpm *)
    dose_time AT %IW111 : INT; (* 0.1 s *)
    mix_time AT %IW112 : INT; (* 0.1 s *)
    agitator_run AT %QX100.0 : BOOL;
    inlet_open AT %QX100.1 : BOOL;
    drain_open AT %QX100.2 : BOOL;
    dose_run AT %QX100.3 : BOOL;
    vibration_lamp AT %QX100.4 : BOOL;
    state AT %QW100 : INT; (* PackML *)
    trip_code AT %QW101 : INT;
    speed_reference AT %QW102 : INT; (* 0.1 rpm *)
    batch_step AT %QW103 : INT;
    mix_remaining AT %QW104 : INT; (* 0.1 s *)
  END_VAR
  VAR CONSTANT
    STOPPED : INT := 2;
    IDLE : INT := 4;
    EXECUTE : INT := 6;
    ABORTED : INT := 9;
    FILLING : INT := 1;
    DOSING : INT := 2;
    MIXING : INT := 3;
    DRAINING : INT := 4;
    STIR_LEVEL : INT := 4000;
    EMPTY_LEVEL : INT := 100;
  END_VAR
  VAR
    mode : INT := 2;
    phase : INT := 1;
    cause : INT;
    dosed : INT; (* 0.1 s *)
    mixed : INT; (* 0.1 s *)
    mix_level : INT;
    measured : BOOL;
    flow_mark : INT;
    moved : BOOL;
    half_second : BOOL;
    producing : BOOL;
    jogging : BOOL;
    stirring : BOOL;
    least_torque : REAL;
    drive_timer : TON;
    inlet_timer : TON;
    drain_timer : TON;
    vibration_timer : TON;
    stall_timer : TON;
    slip_timer : TON;
    no_load_timer : TON;
    level_timer : TON;
    flow_timer : TON;
    drain_seated : TON;
    link_timer : TON;
    last_heartbeat : BOOL;
    reset_edge : R_TRIG;
    start_edge : R_TRIG;
  END_VAR

  reset_edge(CLK := reset_pb);
  start_edge(CLK := start_pb);

  (* Supervision. On a lost link the inputs keep their last values, so only the heartbeat tells. *)
  link_timer(IN := heartbeat = last_heartbeat, PT := T#2s);
  half_second := heartbeat <> last_heartbeat;
  last_heartbeat := heartbeat;
  drive_timer(IN := agitator_run XOR drive_running, PT := T#12s); (* longer than the ramp to rest *)
  inlet_timer(IN := (inlet_open AND NOT inlet_opened) OR NOT (inlet_open OR inlet_closed), PT := T#5s);
  drain_timer(IN := (drain_open AND NOT drain_opened) OR NOT (drain_open OR drain_closed), PT := T#5s);
  vibration_timer(IN := vibration > 710, PT := T#2s);
  stall_timer(IN := drive_limiting, PT := T#2s);
  slip_timer(IN := drive_running AND ABS(drive_speed - impeller_speed) > 300, PT := T#2s);
  least_torque := INT_TO_REAL(drive_speed) * INT_TO_REAL(drive_speed) / 90000.0; (* 1 N m at 300 rpm *)
  no_load_timer(IN := drive_at_speed AND INT_TO_REAL(drive_torque) < least_torque, PT := T#3s);
  level_timer(IN := measured AND ABS(level - mix_level) > 250, PT := T#1s);
  moved := ABS(level - flow_mark) > 50;
  IF moved THEN flow_mark := level; END_IF;
  flow_timer(IN := producing AND (inlet_open OR drain_open) AND NOT moved, PT := T#10s);

  cause := 0;
  IF NOT estop_ok THEN cause := 1;
  ELSIF NOT drive_ok THEN cause := 2;
  ELSIF vibration_timer.Q THEN cause := 3;
  ELSIF stall_timer.Q THEN cause := 4;
  ELSIF slip_timer.Q THEN cause := 5;
  ELSIF no_load_timer.Q THEN cause := 6;
  ELSIF bearing_temperature > 8000 THEN cause := 11;
  ELSIF inlet_timer.Q OR drain_timer.Q THEN cause := 9;
  ELSIF producing AND phase <> DRAINING AND NOT below_high THEN cause := 8;
  ELSIF stirring AND level < STIR_LEVEL THEN cause := 7;
  ELSIF flow_timer.Q THEN cause := 10;
  ELSIF level_timer.Q THEN cause := 12;
  ELSIF drive_timer.Q THEN cause := 90; (* from 90 on, the codes are this program's own *)
  END_IF;

  (* State. Until the first poll every input reads false, which is no reason to trip. *)
  IF link_timer.Q OR (mode = STOPPED AND NOT stop_pb) THEN
    IF mode <> ABORTED THEN mode := STOPPED; END_IF;
  ELSIF cause <> 0 THEN
    IF mode <> ABORTED THEN trip_code := cause; END_IF;
    mode := ABORTED;
  ELSIF mode <> ABORTED AND (NOT stop_pb OR manual_mode) THEN
    mode := STOPPED;
  ELSIF reset_edge.Q AND (mode = ABORTED OR mode = STOPPED) THEN
    mode := IDLE;
    trip_code := 0;
  ELSIF start_edge.Q AND mode = IDLE THEN
    mode := EXECUTE;
  END_IF;
  state := mode;
  producing := mode = EXECUTE;
  (* A jog button that was held through a stop or a change of mode must be let go first. *)
  jogging := mode = STOPPED AND manual_mode AND stop_pb AND NOT link_timer.Q
    AND (jogging OR NOT (jog_agitator_pb OR jog_inlet_pb OR jog_drain_pb OR jog_dose_pb));

  (* Sequence. A stop or a trip keeps the phase, unless the tank is emptied or topped up by hand. *)
  IF NOT producing THEN
    IF inlet_open OR level < EMPTY_LEVEL THEN
      phase := FILLING;
    ELSIF dose_run AND phase >= MIXING THEN
      phase := MIXING;
      mixed := 0;
    END_IF;
  ELSIF phase = FILLING THEN
    IF level >= level_setpoint THEN phase := DOSING; END_IF;
  ELSIF phase = DOSING THEN
    IF half_second AND dose_run THEN dosed := dosed + 5; END_IF;
    IF dosed >= dose_time THEN phase := MIXING; END_IF;
  ELSIF phase = MIXING THEN
    IF half_second AND drive_at_speed THEN mixed := mixed + 5; END_IF;
    IF mixed >= mix_time THEN phase := DRAINING; END_IF;
  ELSIF level < EMPTY_LEVEL THEN
    phase := FILLING;
  END_IF;
  IF phase = FILLING THEN
    dosed := 0;
    mixed := 0;
  END_IF;
  IF NOT measured THEN mix_level := level; END_IF;
  measured := producing AND phase = MIXING AND inlet_closed;
  stirring := producing AND (phase = DOSING OR phase = MIXING);

  (* Outputs. A speed within 20 percent of the critical one drops to the band's lower edge. *)
  agitator_run := (stirring OR (jogging AND jog_agitator_pb)) AND level >= STIR_LEVEL;
  speed_reference := speed_setpoint;
  IF ABS(speed_setpoint - skip_speed) < skip_speed / 5 THEN speed_reference := skip_speed - skip_speed / 5; END_IF;
  drain_seated(IN := drain_closed, PT := T#500ms); (* the switch makes just before the valve is tight *)
  inlet_open := ((producing AND phase = FILLING) OR (jogging AND jog_inlet_pb)) AND below_high AND drain_seated.Q;
  dose_run := ((producing AND phase = DOSING AND drive_at_speed) OR (jogging AND jog_dose_pb)) AND below_high;
  drain_open := ((producing AND phase = DRAINING) OR (jogging AND jog_drain_pb AND NOT jog_inlet_pb))
    AND inlet_closed AND NOT drive_running;
  vibration_lamp := vibration > 450;
  batch_step := SEL(producing, 0, phase);
  mix_remaining := MAX(mix_time - mixed, 0);
END_PROGRAM

CONFIGURATION Config0
  RESOURCE Res0 ON PLC
    TASK task0(INTERVAL := T#20ms, PRIORITY := 0);
    PROGRAM instance0 WITH task0 : agitator;
  END_RESOURCE
END_CONFIGURATION
