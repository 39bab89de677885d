(* Runs the transfer belt for as long as the station can take grit. *)
PROGRAM TransferBelt
  VAR_INPUT
    start_pb, stop_pb, reset_pb, estop_ok, heartbeat : BOOL;
    belt_running, belt_ok, blast_feed_has_room : BOOL;
  END_VAR
  VAR_OUTPUT
    belt_run : BOOL;
  END_VAR
  VAR
    running, tripped, startSeen : BOOL;
    beltFault, beatHigh, beatLow : TON;
    blocked : TOF;
  END_VAR

  beltFault(IN := belt_run <> belt_running, PT := T#1s);
  beatHigh(IN := heartbeat, PT := T#2s);
  beatLow(IN := NOT heartbeat, PT := T#2s);
  IF beltFault.Q OR beatHigh.Q OR beatLow.Q OR NOT belt_ok OR NOT estop_ok THEN
    tripped := TRUE;
  ELSIF reset_pb THEN
    tripped := FALSE;
  END_IF;

  (* A Start counts only if the button has been seen out while the line could start. *)
  running := (running OR (start_pb AND startSeen)) AND stop_pb AND NOT tripped;
  startSeen := NOT start_pb AND stop_pb AND NOT tripped;

  blocked(IN := NOT blast_feed_has_room, PT := T#10s);
  belt_run := running AND NOT blocked.Q;
END_PROGRAM
