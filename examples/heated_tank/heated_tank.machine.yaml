# A tank of hot water, from which a pump draws. A valve keeps its level, and a heater its temperature.
version: 1
title: Heated tank
program: heated_tank.st

parts:
  mains: {type: supply, title: Cold water, pressure: 3 bar, temperature: 15 °C, to: lv1}
  lv1: {type: control_valve, title: Inlet valve, rated_flow: 30 l/min, stroke_time: 4 s, demand: inlet_valve, to: t1}
  t1: {type: tank, title: Tank, diameter: 300 mm, height: 600 mm, first_temperature: 15 °C, to: p1}
  e1:
    type: heater
    title: Heater
    tank: t1
    power: 24 kW
    covered_at: 120 mm
    lag: 6 s
    dead_time: 2 s
    limit: 95 °C
    demand: heater_power
  m1: {type: motor, power: 0.25 kW, speed: 2800 rpm, run: pump_run, running: pump_running, overload_ok: pump_ok}
  p1: {type: pump, title: Pump, motor: m1, rated_flow: 4 l/min, rated_head: 15 m, efficiency: 10 %, to: process}
  process: {type: drain, title: To the process}
  lt1: {type: transmitter, title: Level, measures: t1.fill, lag: 0.5 s, reading: level}
  tt1: {type: transmitter, title: Temperature, measures: t1.temperature, high: 100 °C, lag: 2 s, reading: temperature}
  lsl1: {type: switch, title: Low level, measures: t1.level, above: 160 mm, hysteresis: 10 mm, made: heater_covered}
  lsh1:
    type: switch
    title: High level
    measures: t1.level
    above: 550 mm
    made: {tag: not below_high, alarm: The tank is too full}
  set_point: {type: dial, value: {tag: wanted, unit: °C, range: [30, 80], rest: 60}}
