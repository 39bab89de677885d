"""One of nearly every part, all joined."""

EVERYTHING = """
feed: {type: source, interval: 1 s, spread: 50 %, gap: 0, to: a, kinds: {small: {length: 0.1}, long: {length: 0.9}}}
m1: {type: motor, run: a_run, reverse: a_back}
a: {type: conveyor, motor: m1, to: b}
m2: {type: vfd, run: b_run, reference: b_speed}
b: {type: conveyor, length: 3, speed: 1, accumulates: no, motor: m2, to: car}
car: {type: conveyor, length: 1, lift: z, run: car_run, to: bin}
z: {type: axis, run: up, reverse: down, slow: slow}
p: {type: pusher, belt: a, at: 1, to: spur, extend: push}
ram: {type: ram, belt: spur, at: 1, run: ram_out, reverse: ram_in, speed: 1}
spur: {type: conveyor, run: spur_run, to: b, to_at: 2}
stop: {type: stop, belt: b, at: 0.5, extend: hold, retract: let_go}
clamp: {type: clamp, belt: b, at: 1, bore: 40 mm, extend: grip}
arm: {type: diverter, belt: b, at: 1.6, to: bin, divert: swing}
work: {type: station, belt: spur, at: 0.3, start: go}
eye: {type: eye, belt: a, at: 1}
scale: {type: scale, belt: a, at: 1}
bin: {type: sink, enable: take}
mains: {type: supply, to: v1}
v1: {type: valve, rated_flow: 200 l/min, open: open_1, to: [t1, v3]}
t1: {type: tank, diameter: 0.3, height: 0.5, first_level: 0.2, to: [p1, p2]}
p1: {type: pump, run: pump_1, to: v2}
p2: {type: pump, run: pump_2, to: v2}
v2: {type: control_valve, demand: open_2, to: t2}
t2: {type: tank, diameter: 0.2, height: 0.4, to: v3}
v3: {type: valve, rated_flow: 30 l/min, close: shut_3, to: [t1, sewer]}
sewer: {type: drain}
e: {type: heater, tank: t1, on: heat}
tip: {type: bulk_source, rate: 20 t/h, enable: tip_on, to: h}
h: {type: hopper, capacity: 30, first_mass: 10, to: [screw, gate]}
screw: {type: feeder, rate: 5 t/h, run: screw_run, to: c}
gate: {type: gate, rate: 10 t/h, extend: gate_open, to: heap}
c: {type: bulk_conveyor, length: 2, chute: 2, run: c_run, to: heap}
heap: {type: bulk_sink}
"""
