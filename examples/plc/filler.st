(* The filler's logic for OpenPLC as Modbus master, on plantbench's default map.
   The station pulse lasts 125 ms at 10 rpm, which a 100 ms poll can miss, so the program reads its counter. *)
PROGRAM filler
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
    bottles_present AT %IX101.1 : BOOL;
    caps_present AT %IX101.2 : BOOL;
    discharge_clear AT %IX101.3 : BOOL;
    limiter_ok AT %IX101.4 : BOOL;
    supply_valve_open AT %IX101.6 : BOOL;
    below_high AT %IX101.7 : BOOL;
    guard_closed AT %IX102.0 : BOOL;
    auto_refill AT %IX102.1 : BOOL;
    run_out_pb AT %IX102.2 : BOOL;
    jog_drive_pb AT %IX102.3 : BOOL;
    jog_supply_pb AT %IX102.4 : BOOL;
    speed_setpoint AT %IW101 : INT; (* 0.001 rpm *)
    tank_level AT %IW105 : INT; (* 0.1 mm *)
    station_count AT %IW106 : UINT;
    drive_run AT %QX100.0 : BOOL;
    quick_stop AT %QX100.1 : BOOL;
    infeed_open AT %QX100.2 : BOOL;
    supply_pump AT %QX100.3 : BOOL;
    supply_valve AT %QX100.4 : BOOL;
    run_lamp AT %QX100.5 : BOOL;
    fault_lamp AT %QX100.6 : BOOL;
    state AT %QW100 : INT; (* PackML *)
    trip_code AT %QW101 : INT;
    speed_reference AT %QW102 : INT; (* 0.001 rpm *)
  END_VAR
  VAR CONSTANT
    STOPPED : INT := 2;
    STARTING : INT := 3;
    IDLE : INT := 4;
    SUSPENDED : INT := 5;
    EXECUTE : INT := 6;
    STOPPING : INT := 7;
    ABORTED : INT := 9;
    SUSPENDING : INT := 13;
    UNSUSPENDING : INT := 14;
    COMPLETING : INT := 16;
    COMPLETE : INT := 17;
    REFILL_FROM : INT := 2650;
    REFILL_TO : INT := 2950;
    LOW_LEVEL : INT := 1500;
    RESUME_LEVEL : INT := 2000;
    JOG_SPEED : INT := 1000;
    RUN_OUT : UINT := 38; (* stations; a bottle is inside for 36 *)
  END_VAR
  VAR
    mode : INT := 2;
    cause : INT;
    last_heartbeat : BOOL;
    last_count : UINT;
    count_at_last_feed : UINT;
    stations_since_feed : UINT;
    emptied : BOOL;
    way_clear : BOOL;
    line_ready : BOOL;
    waiting : BOOL;
    feeding : BOOL;
    in_production : BOOL;
    jogging : BOOL;
    jog : BOOL;
    by_hand : BOOL;
    reset_edge : R_TRIG;
    start_edge : R_TRIG;
    line_waiting : RS;
    level_low : RS;
    refill : RS;
    link_timer : TON;
    drive_timer : TON;
    valve_timer : TON;
    pulse_timer : TON;
    switch_filter : TON;
    resume_timer : TON;
  END_VAR

  reset_edge(CLK := reset_pb);
  start_edge(CLK := start_pb);

  (* Supervision. On a lost link the inputs keep their last values, so only the heartbeat tells. *)
  link_timer(IN := heartbeat = last_heartbeat, PT := T#2s);
  last_heartbeat := heartbeat;
  drive_timer(IN := drive_run XOR drive_running, PT := T#12s); (* longer than the ramp to rest *)
  valve_timer(IN := supply_valve XOR supply_valve_open, PT := T#3s);
  pulse_timer(IN := drive_run AND station_count = last_count, PT := T#5s);
  last_count := station_count;

  cause := 0;
  IF NOT estop_ok THEN cause := 1;
  ELSIF NOT guard_closed THEN cause := 2;
  ELSIF NOT drive_ok THEN cause := 3;
  ELSIF NOT limiter_ok THEN cause := 4;
  ELSIF NOT below_high THEN cause := 5;
  ELSIF valve_timer.Q THEN cause := 6;
  ELSIF pulse_timer.Q THEN cause := 7;
  ELSIF drive_timer.Q THEN cause := 90; (* from 90 on, the codes are this program's own *)
  END_IF;

  (* Starved or blocked. Until the first poll the level reads zero, which must not latch. *)
  way_clear := caps_present AND discharge_clear;
  line_ready := way_clear AND (bottles_present OR mode = COMPLETING);
  switch_filter(IN := NOT line_ready, PT := T#500ms);
  resume_timer(IN := line_ready, PT := T#2s);
  line_waiting(S := switch_filter.Q, R1 := resume_timer.Q OR NOT stop_pb);
  level_low(S := tank_level < LOW_LEVEL, R1 := tank_level > RESUME_LEVEL OR NOT stop_pb);
  waiting := line_waiting.Q1 OR level_low.Q1;
  IF mode <> COMPLETING THEN count_at_last_feed := station_count; END_IF;
  stations_since_feed := station_count - count_at_last_feed; (* a UINT wraps as the counter does *)
  emptied := stations_since_feed >= RUN_OUT;

  (* State. Until the first poll every input reads false, which is no reason to trip. *)
  IF link_timer.Q OR (mode = STOPPED AND NOT stop_pb) THEN
    IF mode <> ABORTED THEN mode := STOPPED; END_IF;
  ELSIF cause <> 0 THEN
    IF mode <> ABORTED THEN trip_code := cause; END_IF;
    mode := ABORTED;
  ELSIF mode = STOPPING THEN
    IF NOT drive_running THEN mode := STOPPED; END_IF;
  ELSIF mode <> ABORTED AND mode <> STOPPED AND (NOT stop_pb OR manual_mode) THEN
    mode := STOPPING;
  ELSIF reset_edge.Q AND (mode = ABORTED OR mode = STOPPED OR mode = COMPLETE) THEN
    mode := SEL(manual_mode, IDLE, STOPPED);
    trip_code := 0;
  ELSIF start_edge.Q AND mode = IDLE THEN
    mode := STARTING;
  ELSIF (mode = STARTING OR mode = UNSUSPENDING) AND (drive_at_speed OR waiting) THEN
    mode := EXECUTE;
  ELSIF mode = EXECUTE AND waiting THEN
    mode := SUSPENDING;
  ELSIF mode = SUSPENDING AND NOT drive_running THEN
    mode := SUSPENDED;
  ELSIF mode = SUSPENDED AND NOT waiting THEN
    mode := UNSUSPENDING;
  ELSIF mode = EXECUTE AND run_out_pb THEN
    mode := COMPLETING;
  ELSIF mode = COMPLETING AND emptied AND NOT drive_running THEN
    mode := COMPLETE;
  END_IF;
  state := mode;

  (* Drive *)
  feeding := mode = STARTING OR mode = EXECUTE OR mode = UNSUSPENDING;
  in_production := feeding OR mode = SUSPENDING OR mode = SUSPENDED OR mode = COMPLETING;
  (* A jog button that was held through a stop or a change of mode must be let go first. *)
  jogging := manual_mode AND stop_pb AND mode = STOPPED AND NOT link_timer.Q
    AND (jogging OR NOT (jog_drive_pb OR jog_supply_pb));
  jog := jogging AND jog_drive_pb AND way_clear AND NOT level_low.Q1;
  drive_run := ((feeding OR (mode = COMPLETING AND NOT emptied)) AND NOT waiting) OR jog;
  speed_reference := SEL(jog, speed_setpoint, JOG_SPEED);
  quick_stop := mode = ABORTED OR (manual_mode AND NOT jog);
  infeed_open := feeding AND drive_run;

  (* Tank. The pump stands behind the valve as a second means of shutting off the supply. *)
  refill(S := tank_level < REFILL_FROM, R1 := tank_level > REFILL_TO OR NOT stop_pb);
  by_hand := jogging AND jog_supply_pb AND tank_level < REFILL_TO;
  supply_pump := (in_production AND auto_refill) OR by_hand;
  supply_valve := (supply_pump AND refill.Q1) OR by_hand;
  run_lamp := in_production;
  fault_lamp := mode = ABORTED;
END_PROGRAM

CONFIGURATION Config0
  RESOURCE Res0 ON PLC
    TASK task0(INTERVAL := T#20ms, PRIORITY := 0);
    PROGRAM instance0 WITH task0 : filler;
  END_RESOURCE
END_CONFIGURATION
