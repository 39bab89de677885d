(* The paddle mixer's logic for OpenPLC as Modbus master, on plantbench's default map.
   The mixing time is counted from the plant's heartbeat, so that it can pause and go on after a stop. *)
PROGRAM mixer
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
    supply_ok AT %IX101.2 : BOOL;
    chopper1_aux AT %IX101.3 : BOOL;
    chopper2_aux AT %IX101.4 : BOOL;
    chopper1_ok AT %IX101.5 : BOOL;
    chopper2_ok AT %IX101.6 : BOOL;
    inlet_opened AT %IX101.7 : BOOL;
    inlet_closed AT %IX102.0 : BOOL;
    outlet_opened AT %IX102.1 : BOOL;
    outlet_closed AT %IX102.2 : BOOL;
    lid_closed AT %IX102.3 : BOOL;
    jog_mixer_pb AT %IX102.4 : BOOL;
    jog_choppers_pb AT %IX102.5 : BOOL;
    jog_charge_pb AT %IX102.6 : BOOL;
    jog_outlet_pb AT %IX102.7 : BOOL;
    batch_weight AT %IW101 : INT; (* 0.1 kg *)
    paddle_speed AT %IW102 : INT; (* 0.01 rpm *)
    drive_speed AT %IW103 : INT; (* 0.01 rpm *)
    chopper1_current AT %IW106 : INT; (* 0.01 A *)
    chopper2_current AT %IW107 : INT; (* 0.01 A *)
    drive_bearing_temperature AT %IW108 : INT; (* 0.01 degC *)
    tail_bearing_temperature AT %IW109 : INT; (* 0.01 degC *)
    vibration AT %IW110 : INT; (* 0.01 mm/s *)
    weight_setpoint AT %IW112 : INT; (* 0.1 kg *)
    speed_setpoint AT %IW113 : INT; (* 0.01 rpm *)
    mix_time AT %IW114 : INT; (* 0.1 s *)
    chop_time AT %IW115 : INT; (* 0.1 s *)
    mixer_run AT %QX100.0 : BOOL;
    chopper1_run AT %QX100.1 : BOOL;
    chopper2_run AT %QX100.2 : BOOL;
    feed_run AT %QX100.3 : BOOL;
    inlet_open AT %QX100.4 : BOOL;
    outlet_open AT %QX100.5 : BOOL;
    state AT %QW100 : INT; (* PackML *)
    trip_code AT %QW101 : INT;
    speed_reference AT %QW102 : INT; (* 0.01 rpm *)
    batch_step AT %QW103 : INT;
    mix_remaining AT %QW104 : INT; (* 0.1 s *)
  END_VAR
  VAR CONSTANT
    STOPPED : INT := 2;
    IDLE : INT := 4;
    EXECUTE : INT := 6;
    ABORTED : INT := 9;
    CHARGING : INT := 1;
    MIXING : INT := 2;
    EMPTYING : INT := 3;
    FINISHING : INT := 4;
    EMPTY_WEIGHT : INT := 100;
    TURNING : INT := 500;
    JOG_SPEED : INT := 1500;
  END_VAR
  VAR
    mode : INT := 2;
    phase : INT := 1;
    cause : INT;
    mixed : INT; (* 0.1 s *)
    mix_weight : INT;
    weighed : BOOL;
    flow_mark : INT;
    moved : BOOL;
    half_second : BOOL;
    producing : BOOL;
    jogging : BOOL;
    charge : BOOL;
    chop : BOOL;
    discharge : BOOL;
    drive_timer : TON;
    chopper_timer : TON;
    inlet_timer : TON;
    outlet_timer : TON;
    stall_timer : TON;
    slip_timer : TON;
    idle_timer : TON;
    vibration_timer : TON;
    weight_timer : TON;
    flow_timer : TON;
    stagger : TON;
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
  (* The drive also reports running while it ramps down. *)
  drive_timer(IN := (mixer_run XOR drive_running) AND (mixer_run OR drive_speed < TURNING), PT := T#4s);
  chopper_timer(IN := (chopper1_run XOR chopper1_aux) OR (chopper2_run XOR chopper2_aux), PT := T#1s);
  inlet_timer(IN := (inlet_open AND NOT inlet_opened) OR NOT (inlet_open OR inlet_closed), PT := T#8s);
  outlet_timer(IN := (outlet_open AND NOT outlet_opened) OR NOT (outlet_open OR outlet_closed), PT := T#8s);
  stall_timer(IN := drive_limiting AND drive_speed < TURNING, PT := T#3s);
  slip_timer(IN := drive_running AND ABS(drive_speed - paddle_speed) > 500, PT := T#2s);
  idle_timer(IN := chopper2_run AND batch_weight > 5000 AND MIN(chopper1_current, chopper2_current) < 280, PT := T#3s);
  vibration_timer(IN := vibration > 710, PT := T#2s);
  weight_timer(IN := weighed AND ABS(batch_weight - mix_weight) > 150, PT := T#1s);
  moved := ABS(batch_weight - flow_mark) > 50;
  IF moved THEN flow_mark := batch_weight; END_IF;
  flow_timer(IN := producing AND (feed_run OR (outlet_open AND outlet_opened)) AND NOT moved, PT := T#10s);

  cause := 0;
  IF NOT estop_ok THEN cause := 1;
  ELSIF NOT lid_closed THEN cause := 2;
  ELSIF NOT supply_ok THEN cause := 3;
  ELSIF NOT drive_ok THEN cause := 4;
  ELSIF NOT (chopper1_ok AND chopper2_ok) THEN cause := 7;
  ELSIF MAX(drive_bearing_temperature, tail_bearing_temperature) > 8000 THEN cause := 15;
  ELSIF stall_timer.Q THEN cause := 5;
  ELSIF slip_timer.Q THEN cause := 6;
  ELSIF idle_timer.Q THEN cause := 8;
  ELSIF vibration_timer.Q THEN cause := 16;
  ELSIF inlet_timer.Q THEN cause := 9;
  ELSIF outlet_timer.Q THEN cause := 10;
  ELSIF producing AND phase <= MIXING AND batch_weight > weight_setpoint / 20 * 23 THEN cause := 12;
  ELSIF flow_timer.Q THEN cause := SEL(feed_run, 14, 11);
  ELSIF weight_timer.Q THEN cause := 13;
  ELSIF drive_timer.Q THEN cause := 90; (* from 90 on, the codes are this program's own *)
  ELSIF chopper_timer.Q THEN cause := 91;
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
    AND (jogging OR NOT (jog_mixer_pb OR jog_choppers_pb OR jog_charge_pb OR jog_outlet_pb));

  (* Sequence. A stop or a trip keeps the phase, unless the drum is emptied or topped up by hand. *)
  IF NOT producing THEN
    IF feed_run OR batch_weight < EMPTY_WEIGHT THEN phase := CHARGING; END_IF;
  ELSIF phase = CHARGING THEN
    IF batch_weight >= weight_setpoint THEN phase := MIXING; END_IF;
  ELSIF phase = MIXING THEN
    IF half_second AND inlet_closed AND drive_at_speed THEN mixed := mixed + 5; END_IF;
    IF mixed >= mix_time THEN phase := EMPTYING; END_IF;
  ELSIF phase = EMPTYING THEN
    IF batch_weight < EMPTY_WEIGHT THEN phase := FINISHING; END_IF;
  ELSIF outlet_closed AND NOT drive_running THEN
    phase := CHARGING;
  END_IF;
  IF phase = CHARGING THEN mixed := 0; END_IF;
  IF NOT weighed THEN mix_weight := batch_weight; END_IF;
  weighed := producing AND phase = MIXING AND inlet_closed;

  (* Outputs *)
  charge := (producing AND phase = CHARGING AND drive_at_speed AND paddle_speed > TURNING)
    OR (jogging AND jog_charge_pb AND batch_weight < weight_setpoint);
  chop := (producing AND phase = MIXING AND mixed < chop_time) OR (jogging AND jog_choppers_pb);
  discharge := (producing AND phase = EMPTYING AND paddle_speed > TURNING)
    OR (jogging AND jog_outlet_pb AND NOT jog_charge_pb);
  mixer_run := (producing AND (phase <> FINISHING OR NOT outlet_closed))
    OR (jogging AND (jog_mixer_pb OR jog_choppers_pb));
  speed_reference := SEL(manual_mode, speed_setpoint, JOG_SPEED);
  inlet_open := charge AND outlet_closed AND NOT outlet_open;
  feed_run := inlet_open AND inlet_opened;
  outlet_open := discharge AND inlet_closed;
  chopper1_run := chop AND paddle_speed > TURNING;
  stagger(IN := chopper1_run, PT := T#1s);
  chopper2_run := stagger.Q;
  batch_step := SEL(producing, 0, phase);
  mix_remaining := MAX(mix_time - mixed, 0);
END_PROGRAM

CONFIGURATION Config0
  RESOURCE Res0 ON PLC
    TASK task0(INTERVAL := T#20ms, PRIORITY := 0);
    PROGRAM instance0 WITH task0 : mixer;
  END_RESOURCE
END_CONFIGURATION
