(* Keeps a tank at 60 % with a proportional valve, and at the dial's temperature with a PID controller. *)
FUNCTION_BLOCK Regulator
  VAR_INPUT
    enable : BOOL;
    setPoint, measured, gain, resetTime, rateTime : REAL;
  END_VAR
  VAR_OUTPUT
    out : REAL;  (* % *)
  END_VAR
  VAR CONSTANT
    SCAN : REAL := 0.01;  (* s *)
  END_VAR
  VAR
    integral, filtered, unlimited : REAL;
  END_VAR
  IF enable THEN
    filtered := filtered + (measured - filtered) * SCAN / 1.0;
    unlimited := gain * (setPoint - measured - rateTime * (measured - filtered) / 1.0) + integral;
    out := LIMIT(0.0, unlimited, 100.0);
    IF out = unlimited THEN  (* no wind-up while the output is at a limit *)
      integral := integral + gain * (setPoint - measured) * SCAN / resetTime;
    END_IF;
  ELSE
    out := 0.0;
    integral := 0.0;
    filtered := measured;
  END_IF;
END_FUNCTION_BLOCK

PROGRAM HeatedTank
  VAR_INPUT
    start_pb, stop_pb, reset_pb, estop_ok, heartbeat : BOOL;
    pump_running, pump_ok, heater_covered, below_high : BOOL;
    level, temperature, wanted : REAL;
  END_VAR
  VAR_OUTPUT
    pump_run : BOOL;
    inlet_valve, heater_power : REAL;
  END_VAR
  VAR
    running, tripped, startSeen, hot : BOOL;
    pumpFault, beatHigh, beatLow : TON;
    heat : Regulator;
  END_VAR

  pumpFault(IN := pump_run <> pump_running, PT := T#1s);
  beatHigh(IN := heartbeat, PT := T#2s);
  beatLow(IN := NOT heartbeat, PT := T#2s);
  IF pumpFault.Q OR beatHigh.Q OR beatLow.Q OR NOT pump_ok OR NOT estop_ok OR NOT below_high OR temperature > 90.0 THEN
    tripped := TRUE;
  ELSIF reset_pb THEN
    tripped := FALSE;
  END_IF;

  (* A Start counts only if the button has been seen out while the machine could start. *)
  running := (running OR (start_pb AND startSeen)) AND stop_pb AND NOT tripped;
  startSeen := NOT start_pb AND stop_pb AND NOT tripped;

  inlet_valve := SEL(running, 0.0, LIMIT(0.0, 13.0 + 8.0 * (60.0 - level), 100.0));
  heat(enable := running AND heater_covered, setPoint := wanted, measured := temperature,
       gain := 15.0, resetTime := 60.0, rateTime := 6.0);
  heater_power := heat.out;

  hot := temperature > wanted - 2.0 OR (hot AND temperature > wanted - 10.0);
  pump_run := running AND hot AND heater_covered;
END_PROGRAM
