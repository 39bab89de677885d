# Boxes come along a belt. An eye above the low ones sees the tall ones, and a pusher takes those off.
version: 1
title: Sorter by height

parts:
  feed:
    type: source
    interval: 4 s
    gap: 1.2 m
    kinds:
      low: {height: 150 mm}
      tall: {height: 300 mm}
    to: belt
  m1:
    type: motor
    power: 0.37 kW
    speed: 1390 rpm
    run: belt_run
    running: belt_running
    overload_ok: belt_overload_ok
  belt:
    type: conveyor
    length: 4 m
    speed: 24 m/min
    motor: m1
    to: low_bin
  b1: {type: eye, title: Height eye, belt: belt, at: 1.6 m, height: 220 mm, blocked: tall_seen}
  b2: {type: eye, title: Pusher eye, belt: belt, at: 2.6 m, blocked: at_pusher}
  pusher:
    type: pusher
    belt: belt
    at: 2.5 m
    bore: 32 mm
    stroke: 400 mm
    to: tall_bin
    extend: push
    extended: pusher_out
    retracted: pusher_in
  low_bin: {type: sink, accepts: low}
  tall_bin: {type: sink, accepts: tall}
  h1: {type: lamp, title: Running lamp, on: lamp_running}
