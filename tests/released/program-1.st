PROGRAM Main
  VAR S1, elevator_run : BOOL; END_VAR
  elevator_run := elevator_run OR S1;
END_PROGRAM
