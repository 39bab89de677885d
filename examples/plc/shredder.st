(* The shredder's logic for OpenPLC as Modbus master, on plantbench's default map.
   A 50 ms gap can vanish inside a 100 ms poll, so each changeover waits for the auxiliary contacts. *)
PROGRAM shredder
  VAR
    start_pb AT %IX100.0 : BOOL;
    stop_pb AT %IX100.1 : BOOL; (* normally closed *)
    reset_pb AT %IX100.2 : BOOL;
    estop_ok AT %IX100.3 : BOOL;
    manual_mode AT %IX100.4 : BOOL;
    heartbeat AT %IX100.5 : BOOL;
    km_forward_aux AT %IX100.6 : BOOL;
    km_reverse_aux AT %IX100.7 : BOOL;
    km_star_aux AT %IX101.0 : BOOL;
    km_delta_aux AT %IX101.1 : BOOL;
    torque_high AT %IX101.2 : BOOL;
    overload_ok AT %IX101.3 : BOOL;
    breaker_ok AT %IX101.4 : BOOL;
    guard_closed AT %IX101.5 : BOOL;
    jog_forward_pb AT %IX101.6 : BOOL;
    jog_reverse_pb AT %IX101.7 : BOOL;
    motor_speed AT %IW102 : INT; (* 0.1 rpm *)
    rotor_speed AT %IW104 : INT; (* 0.1 rpm *)
    km_forward AT %QX100.0 : BOOL;
    km_reverse AT %QX100.1 : BOOL;
    km_star AT %QX100.2 : BOOL;
    km_delta AT %QX100.3 : BOOL;
    feed_run AT %QX100.4 : BOOL;
    jam_lamp AT %QX100.5 : BOOL;
    state AT %QW100 : INT; (* PackML *)
    trip_code AT %QW101 : INT;
  END_VAR
  VAR CONSTANT
    STOPPED : INT := 2;
    STARTING : INT := 3;
    IDLE : INT := 4;
    EXECUTE : INT := 6;
    ABORTED : INT := 9;
    PHASE_OFF : INT := 0;
    PHASE_COAST : INT := 1;
    PHASE_STAR : INT := 2;
    PHASE_GAP : INT := 3;
    PHASE_DELTA : INT := 4;
    REST_SPEED : INT := 450;
    RUN_SPEED : INT := 7200;
    SLIP_LIMIT : INT := 1350;
  END_VAR
  VAR
    mode : INT := 2;
    phase : INT := 0;
    cause : INT;
    reversing : BOOL;
    last_reversing : BOOL;
    jammed : BOOL;
    jogging : BOOL;
    driven : BOOL;
    lines_open : BOOL;
    last_heartbeat : BOOL;
    reset_edge : R_TRIG;
    start_edge : R_TRIG;
    link_timer : TON;
    feedback_timer : TON;
    slip_timer : TON;
    stall_timer : TON;
    star_timer : TON;
    gap_timer : TON;
    blanking : TON;
    reverse_timer : TON;
    rest_timer : TON;
    (* Each is true for 120 s after one reversal. *)
    reversal1 : TP;
    reversal2 : TP;
    reversal3 : TP;
  END_VAR

  reset_edge(CLK := reset_pb);
  start_edge(CLK := start_pb);

  (* Supervision. On a lost link the inputs keep their last values, so only the heartbeat tells. *)
  link_timer(IN := heartbeat = last_heartbeat, PT := T#2s);
  last_heartbeat := heartbeat;
  feedback_timer(IN := (km_forward XOR km_forward_aux) OR (km_reverse XOR km_reverse_aux)
    OR (km_star XOR km_star_aux) OR (km_delta XOR km_delta_aux), PT := T#1s);
  slip_timer(IN := phase <> PHASE_OFF AND ABS(motor_speed - 3 * rotor_speed) > SLIP_LIMIT, PT := T#1500ms);
  stall_timer(IN := phase = PHASE_DELTA AND ABS(motor_speed) < RUN_SPEED, PT := T#1500ms);

  cause := 0;
  IF NOT estop_ok THEN cause := 1;
  ELSIF NOT guard_closed THEN cause := 2;
  ELSIF NOT breaker_ok THEN cause := 3;
  ELSIF NOT overload_ok THEN cause := 4;
  ELSIF feedback_timer.Q THEN cause := 5;
  ELSIF star_timer.Q AND ABS(motor_speed) < RUN_SPEED THEN cause := 6;
  ELSIF slip_timer.Q THEN cause := 8;
  ELSIF stall_timer.Q THEN cause := 9;
  END_IF;
  jammed := blanking.Q AND torque_high AND NOT reversing;
  IF cause = 0 AND jammed AND reversal1.Q AND reversal2.Q AND reversal3.Q THEN
    cause := 7;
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
    mode := STARTING;
  ELSIF mode = STARTING AND blanking.Q THEN
    mode := EXECUTE;
  END_IF;
  state := mode;
  (* A jog button that was held through a stop or a change of mode must be let go first. *)
  jogging := mode = STOPPED AND manual_mode AND stop_pb AND NOT link_timer.Q
    AND (jogging OR NOT (jog_forward_pb OR jog_reverse_pb));

  (* Sequence *)
  lines_open := NOT (km_forward OR km_reverse OR km_forward_aux OR km_reverse_aux);
  rest_timer(IN := lines_open AND ABS(motor_speed) < REST_SPEED AND 3 * ABS(rotor_speed) < REST_SPEED, PT := T#300ms);
  IF jogging AND (jog_forward_pb XOR jog_reverse_pb) THEN
    (* Turn in star for as long as one jog button is held, starting from rest only. *)
    IF phase <> PHASE_STAR OR reversing <> jog_reverse_pb THEN
      reversing := jog_reverse_pb;
      IF rest_timer.Q THEN phase := PHASE_STAR; ELSE phase := PHASE_OFF; END_IF;
    END_IF;
  ELSIF mode <> STARTING AND mode <> EXECUTE THEN
    phase := PHASE_OFF;
    reversing := FALSE;
    jam_lamp := FALSE;
  ELSIF reverse_timer.Q THEN
    phase := PHASE_COAST;
    reversing := FALSE;
  ELSIF jammed THEN
    phase := PHASE_COAST;
    reversing := TRUE;
    jam_lamp := TRUE;
  ELSIF phase = PHASE_OFF OR phase = PHASE_COAST THEN
    phase := PHASE_COAST;
    IF rest_timer.Q OR (lines_open AND NOT last_reversing AND NOT jam_lamp) THEN phase := PHASE_STAR; END_IF;
  ELSIF phase = PHASE_STAR AND star_timer.Q THEN
    phase := PHASE_GAP;
  ELSIF phase = PHASE_GAP AND gap_timer.Q THEN
    phase := PHASE_DELTA;
  END_IF;
  reversal3(IN := jammed AND reversal1.Q AND reversal2.Q, PT := T#120s);
  reversal2(IN := jammed AND reversal1.Q, PT := T#120s);
  reversal1(IN := jammed, PT := T#120s);

  (* Outputs, each interlocked with its opposite's auxiliary contact *)
  driven := phase >= PHASE_STAR;
  IF driven THEN last_reversing := reversing; END_IF;
  km_forward := driven AND NOT reversing AND NOT km_reverse_aux;
  km_reverse := driven AND reversing AND NOT km_forward_aux;
  km_star := phase = PHASE_STAR AND NOT km_delta_aux;
  km_delta := phase = PHASE_DELTA AND NOT km_star_aux;
  star_timer(IN := phase = PHASE_STAR, PT := T#3s);
  gap_timer(IN := phase = PHASE_GAP AND NOT km_star_aux, PT := T#20ms);
  blanking(IN := km_delta AND km_delta_aux, PT := T#500ms);
  reverse_timer(IN := driven AND reversing, PT := T#4s);
  feed_run := blanking.Q AND km_forward AND km_forward_aux;
  IF feed_run THEN jam_lamp := FALSE; END_IF;
END_PROGRAM

CONFIGURATION Config0
  RESOURCE Res0 ON PLC
    TASK task0(INTERVAL := T#20ms, PRIORITY := 0);
    PROGRAM instance0 WITH task0 : shredder;
  END_RESOURCE
END_CONFIGURATION
