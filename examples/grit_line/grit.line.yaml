# An elevator supplies a sandblast station with grit, over a belt. Each machine keeps its own controller.
version: 1
title: Grit line
program: belt.st

machines:
  lift:
    machine: elevator
    title: Elevator
    program: reference
    set: {draw_rate: 30 kg/min}
    to: belt
  blast:
    machine: sandblast
    title: Sandblast station
    program: reference

parts:
  m1: {type: motor, power: 0.55 kW, speed: 1400 rpm, run: belt_run, running: belt_running, overload_ok: belt_ok}
  belt: {type: bulk_conveyor, title: Transfer belt, length: 6 m, speed: 0.5 m/s, rate: 2 t/h, motor: m1, to: blast}
