(* The sandblast station's logic for OpenPLC as Modbus master, on plantbench's default map.
   The feedback and travel times allow for a 100 ms poll each way. *)
PROGRAM sandblast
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
    air_ok AT %IX101.7 : BOOL;
    compressor_ok AT %IX102.0 : BOOL;
    fan_ok AT %IX102.1 : BOOL;
    wheel_ok AT %IX102.2 : BOOL;
    door_closed AT %IX102.3 : BOOL;
    gun_selected AT %IX102.4 : BOOL;
    deadman_held AT %IX102.5 : BOOL;
    jog_compressor_pb AT %IX102.6 : BOOL;
    jog_fan_pb AT %IX102.7 : BOOL;
    jog_wheel_pb AT %IX103.0 : BOOL;
    tail_speed AT %IW101 : UINT; (* 0.1 rpm *)
    receiver_pressure AT %IW103 : UINT; (* mbar *)
    airflow AT %IW104 : UINT; (* m3/h *)
    wheel_speed AT %IW105 : UINT; (* 0.1 rpm *)
    wheel_current AT %IW106 : UINT; (* 0.01 A *)
    elevator_run AT %QX100.0 : BOOL;
    gate_open AT %QX100.1 : BOOL;
    compressor_run AT %QX100.2 : BOOL;
    fan_run AT %QX100.3 : BOOL;
    wheel_run AT %QX100.4 : BOOL;
    grit_valve AT %QX100.5 : BOOL;
    gun_air AT %QX100.6 : BOOL;
    door_lamp AT %QX100.7 : BOOL;
    state AT %QW100 : INT; (* PackML *)
    trip_code AT %QW101 : INT;
  END_VAR
  VAR CONSTANT
    STOPPED : INT := 2;
    STARTING : INT := 3;
    IDLE : INT := 4;
    SUSPENDED : INT := 5;
    EXECUTE : INT := 6;
    STOPPING : INT := 7;
    ABORTED : INT := 9;
    REST_SPEED : UINT := 50;
    RUN_SPEED : UINT := 880;
    THROW_SPEED : UINT := 4500;
    IDLE_CURRENT : UINT := 320;
    MIN_AIRFLOW : UINT := 2000;
    CUT_IN : UINT := 6500;
    CUT_OUT : UINT := 8000;
  END_VAR
  VAR
    mode : INT := 2;
    cause : INT;
    last_heartbeat : BOOL;
    jogging : BOOL;
    feeding : BOOL;
    running : BOOL;
    blast : BOOL;
    charging : RS;
    trigger : RS;
    squeeze : R_TRIG;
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
    low_air_timer : TON;
    charge_timer : TON;
    airflow_timer : TON;
    wheel_timer : TON;
    no_grit_timer : TON;
    purge_timer : TON;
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
  gate_timer(IN := air_ok AND (gate_is_open <> gate_open OR gate_is_shut = gate_open), PT := T#2s);
  disagree_timer(IN := below_low AND NOT below_high, PT := T#1s);
  fill_timer(IN := elevator_run, PT := T#60s);
  (* A start waits for the receiver to fill; with a full receiver, low air is a fault at once. *)
  low_air_timer(IN := running AND NOT air_ok AND (mode = EXECUTE OR receiver_pressure > CUT_IN), PT := T#1s);
  charge_timer(IN := running AND NOT air_ok, PT := T#90s);
  airflow_timer(IN := running AND airflow < MIN_AIRFLOW, PT := T#8s);
  wheel_timer(IN := wheel_run AND wheel_speed < THROW_SPEED, PT := T#6s);
  no_grit_timer(IN := wheel_run AND grit_valve AND NOT below_low AND wheel_current < IDLE_CURRENT, PT := T#10s);
  purge_timer(IN := mode = STOPPING, PT := T#5s);

  cause := 0;
  IF NOT estop_ok THEN cause := 1;
  ELSIF running AND NOT door_closed AND NOT gun_selected THEN cause := 20;
  ELSIF NOT compressor_ok THEN cause := 25;
  ELSIF NOT fan_ok THEN cause := 26;
  ELSIF NOT wheel_ok THEN cause := 27;
  ELSIF low_air_timer.Q OR charge_timer.Q THEN cause := 21;
  ELSIF airflow_timer.Q THEN cause := 22;
  ELSIF wheel_timer.Q THEN cause := 23;
  ELSIF no_grit_timer.Q THEN cause := 24;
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
  ELSIF mode = STOPPING THEN
    IF purge_timer.Q THEN mode := STOPPED; END_IF;
  ELSIF mode <> ABORTED AND (NOT stop_pb OR manual_mode) THEN
    IF running THEN mode := STOPPING; ELSE mode := STOPPED; END_IF;
  ELSIF reset_edge.Q AND (mode = ABORTED OR mode = STOPPED) THEN
    mode := IDLE;
    trip_code := 0;
  ELSIF start_edge.Q AND mode = IDLE THEN
    mode := STARTING;
  ELSIF mode = STARTING AND air_ok AND airflow > MIN_AIRFLOW AND (gun_selected OR wheel_speed > THROW_SPEED) THEN
    mode := EXECUTE;
  ELSIF mode = EXECUTE AND NOT feed_ok THEN
    mode := SUSPENDED;
  ELSIF mode = SUSPENDED AND feed_ok THEN
    mode := EXECUTE;
  END_IF;
  state := mode;
  (* A jog button that was held through a stop, a change of mode or an open door must be let go first. *)
  jogging := manual_mode AND stop_pb AND mode = STOPPED AND NOT link_timer.Q AND (door_closed OR NOT jog_wheel_pb)
    AND (jogging OR NOT (jog_belt_pb OR jog_feed_pb OR jog_compressor_pb OR jog_fan_pb OR jog_wheel_pb));

  (* The level latch. The gate is open only while the belt is seen to run at speed. *)
  filling(S := below_low, R1 := NOT below_high OR mode <> EXECUTE);
  feeding := filling.Q1 OR (jogging AND jog_feed_pb AND below_high);
  elevator_run := feeding OR (jogging AND jog_belt_pb AND below_high);
  gate_open := feeding AND elevator_aux AND tail_speed > RUN_SPEED AND air_ok;

  (* Air, extraction and the wheel *)
  running := mode = STARTING OR mode = EXECUTE OR mode = SUSPENDED;
  charging(S := receiver_pressure < CUT_IN, R1 := receiver_pressure >= CUT_OUT);
  compressor_run := (running AND charging.Q1) OR (jogging AND jog_compressor_pb AND receiver_pressure < CUT_OUT);
  fan_run := running OR mode = STOPPING OR (jogging AND jog_fan_pb);
  wheel_run := door_closed AND ((running AND airflow > MIN_AIRFLOW AND NOT gun_selected) OR (jogging AND jog_wheel_pb));
  door_lamp := NOT wheel_run AND wheel_speed < REST_SPEED;

  (* Grit. The handle must be squeezed afresh, so that one tied down starts nothing. *)
  blast := mode = EXECUTE AND airflow > MIN_AIRFLOW;
  squeeze(CLK := deadman_held);
  trigger(S := squeeze.Q, R1 := NOT (blast AND gun_selected AND deadman_held AND air_ok));
  gun_air := trigger.Q1;
  grit_valve := gun_air OR (blast AND wheel_run AND wheel_speed > THROW_SPEED);
END_PROGRAM

CONFIGURATION Config0
  RESOURCE Res0 ON PLC
    TASK task0(INTERVAL := T#20ms, PRIORITY := 0);
    PROGRAM instance0 WITH task0 : sandblast;
  END_RESOURCE
END_CONFIGURATION
