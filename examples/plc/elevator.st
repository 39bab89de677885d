(* The bucket elevator's logic for OpenPLC as Modbus master, on plantbench's default map.
   The feedback and travel times allow for a 100 ms poll each way. *)
PROGRAM elevator
  VAR
    start_pb AT %IX100.0 : BOOL;
    stop_pb AT %IX100.1 : BOOL; (* normally closed *)
    reset_pb AT %IX100.2 : BOOL;
    estop_ok AT %IX100.3 : BOOL;
    manual_mode AT %IX100.4 : BOOL;
    heartbeat AT %IX100.5 : BOOL;
    below_low AT %IX100.6 : BOOL;
    below_high AT %IX100.7 : BOOL;
    feed_ok AT %IX101.0 : BOOL;
    gate_is_open AT %IX101.1 : BOOL;
    gate_is_shut AT %IX101.2 : BOOL;
    elevator_aux AT %IX101.3 : BOOL;
    overload_ok AT %IX101.4 : BOOL;
    jog_belt_pb AT %IX101.5 : BOOL;
    jog_feed_pb AT %IX101.6 : BOOL;
    tail_speed AT %IW101 : UINT; (* 0.1 rpm *)
    elevator_run AT %QX100.0 : BOOL;
    gate_open AT %QX100.1 : BOOL;
    state AT %QW100 : INT; (* PackML *)
    trip_code AT %QW101 : INT;
  END_VAR
  VAR CONSTANT
    STOPPED : INT := 2;
    IDLE : INT := 4;
    SUSPENDED : INT := 5;
    EXECUTE : INT := 6;
    ABORTED : INT := 9;
    REST_SPEED : UINT := 50;
    RUN_SPEED : UINT := 880;
  END_VAR
  VAR
    mode : INT := 2;
    cause : INT;
    last_heartbeat : BOOL;
    jogging : BOOL;
    feeding : BOOL;
    filling : RS;
    reset_edge : R_TRIG;
    start_edge : R_TRIG;
    link_timer : TON;
    feedback_timer : TON;
    blanking : TON;
    underspeed_timer : TON;
    coast_timer : TON;
    gate_timer : TON;
    disagree_timer : TON;
    fill_timer : TON;
  END_VAR

  reset_edge(CLK := reset_pb);
  start_edge(CLK := start_pb);

  (* Supervision. On a lost link the inputs keep their last values, so only the heartbeat tells. *)
  link_timer(IN := heartbeat = last_heartbeat, PT := T#2s);
  last_heartbeat := heartbeat;
  feedback_timer(IN := elevator_run XOR elevator_aux, PT := T#1s);
  blanking(IN := elevator_run, PT := T#3s);
  underspeed_timer(IN := blanking.Q AND tail_speed < RUN_SPEED, PT := T#2s);
  coast_timer(IN := NOT elevator_run AND tail_speed > REST_SPEED, PT := T#3500ms);
  gate_timer(IN := gate_is_open <> gate_open OR gate_is_shut = gate_open, PT := T#2s);
  disagree_timer(IN := below_low AND NOT below_high, PT := T#1s);
  fill_timer(IN := elevator_run, PT := T#60s);

  cause := 0;
  IF NOT estop_ok THEN cause := 1;
  ELSIF NOT overload_ok THEN cause := 2;
  ELSIF feedback_timer.Q THEN cause := 3;
  ELSIF underspeed_timer.Q THEN cause := 4;
  ELSIF coast_timer.Q THEN cause := 5;
  ELSIF gate_timer.Q THEN cause := 6;
  ELSIF disagree_timer.Q THEN cause := 7;
  ELSIF fill_timer.Q THEN cause := 8;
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
  ELSIF mode = EXECUTE AND NOT feed_ok THEN
    mode := SUSPENDED;
  ELSIF mode = SUSPENDED AND feed_ok THEN
    mode := EXECUTE;
  END_IF;
  state := mode;
  (* A jog button that was held through a stop or a change of mode must be let go first. *)
  jogging := manual_mode AND stop_pb AND mode = STOPPED AND NOT link_timer.Q
    AND (jogging OR NOT (jog_belt_pb OR jog_feed_pb));

  (* The level latch. The gate is open only while the belt is seen to run at speed. *)
  filling(S := below_low, R1 := NOT below_high OR mode <> EXECUTE);
  feeding := filling.Q1 OR (jogging AND jog_feed_pb AND below_high);
  elevator_run := feeding OR (jogging AND jog_belt_pb AND below_high);
  gate_open := feeding AND elevator_aux AND tail_speed > RUN_SPEED;
END_PROGRAM

CONFIGURATION Config0
  RESOURCE Res0 ON PLC
    TASK task0(INTERVAL := T#20ms, PRIORITY := 0);
    PROGRAM instance0 WITH task0 : elevator;
  END_RESOURCE
END_CONFIGURATION
