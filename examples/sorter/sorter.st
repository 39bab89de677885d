(* Sorts boxes by height: a tall one is stopped at the pusher and pushed off. *)
PROGRAM Sorter
  VAR_INPUT
    start_pb, stop_pb, reset_pb, estop_ok, heartbeat : BOOL;
    belt_running, belt_overload_ok, tall_seen, at_pusher, pusher_out, pusher_in : BOOL;
  END_VAR
  VAR_OUTPUT
    belt_run, push, lamp_running : BOOL;
  END_VAR
  VAR RETAIN
    tall : BOOL;  (* the box between the two eyes is a tall one *)
  END_VAR
  VAR
    running, tripped, sorting, startSeen : BOOL;
    beltFault, pusherFault, beatHigh, beatLow : TON;
  END_VAR

  beltFault(IN := belt_run <> belt_running, PT := T#1s);
  pusherFault(IN := (push AND NOT pusher_out) OR (NOT push AND NOT pusher_in), PT := T#3s);
  beatHigh(IN := heartbeat, PT := T#2s);
  beatLow(IN := NOT heartbeat, PT := T#2s);
  IF beltFault.Q OR pusherFault.Q OR beatHigh.Q OR beatLow.Q OR NOT belt_overload_ok OR NOT estop_ok THEN
    tripped := TRUE;
  ELSIF reset_pb THEN
    tripped := FALSE;
  END_IF;

  (* A Start counts only if the button has been seen out while the machine could start. *)
  running := (running OR (start_pb AND startSeen)) AND stop_pb AND NOT tripped;
  startSeen := NOT start_pb AND stop_pb AND NOT tripped;

  IF tall_seen THEN
    tall := TRUE;
  END_IF;
  IF tall AND at_pusher THEN
    sorting := TRUE;
  END_IF;
  IF sorting AND pusher_out THEN
    tall := FALSE;
    sorting := FALSE;
  END_IF;

  push := running AND sorting;
  belt_run := running AND NOT sorting AND pusher_in;
  lamp_running := running;
END_PROGRAM
