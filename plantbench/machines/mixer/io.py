"""The paddle mixer's wires."""

from plantbench.plant import MachineIO, TripCode, actuator, button, counter, dial, sensor, switch


class Trip(TripCode):
    EMERGENCY_STOP = 1, "Emergency stop"
    LID_OPEN = 2, "Lid open"
    POWER_LOSS = 3, "Motor supply lost"
    DRIVE_FAULT = 4, "The drive has tripped on overload"
    STALL = 5, "The paddles have stalled"
    COUPLING = 6, "The paddles do not follow the motor"
    CHOPPER_OVERLOAD = 7, "A chopper's overload relay has tripped"
    CHOPPER_IDLE = 8, "A chopper draws too little current"
    INLET_GATE = 9, "The inlet gate did not reach its position"
    OUTLET_GATE = 10, "The outlet gate did not reach its position"
    NO_CHARGE = 11, "The weight does not rise while charging"
    OVERWEIGHT = 12, "The batch is too heavy"
    WEIGHT_CHANGED = 13, "The weight changed while mixing"
    NOT_EMPTY = 14, "The drum does not empty"
    BEARING_HOT = 15, "A bearing is too hot"
    VIBRATION = 16, "The drum vibrates too much"


class MixerIO(MachineIO):
    trips = Trip

    mixer_run: bool = actuator("Main drive: run", label="M1", feedback="drive_running", role="moves")
    chopper1_run: bool = actuator("Chopper 1 contactor", label="KM2", feedback="chopper1_aux", role="moves")
    chopper2_run: bool = actuator("Chopper 2 contactor", label="KM3", feedback="chopper2_aux", role="moves")
    feed_run: bool = actuator("Feed screw, above the inlet gate", label="M4", role="moves")
    inlet_open: bool = actuator(
        "Inlet gate: open", label="XV1", feedback="inlet_opened", feedback_off="inlet_closed", role="moves"
    )
    outlet_open: bool = actuator(
        "Outlet gate: open", label="XV2", feedback="outlet_opened", feedback_off="outlet_closed", role="moves"
    )
    speed_reference: float = actuator("Main drive: speed of the paddles", label="U1", unit="rpm", range=(0, 120))
    batch_step: int = actuator("Step: 0 none, 1 charge, 2 mix, 3 discharge, 4 finish", range=(0, 9))
    mix_remaining: float = actuator("Mixing time left", unit="s", range=(0, 1800))

    drive_ok: bool = sensor("Main drive not tripped", label="U1", rest=True, role="protection", acts_on="mixer_run")
    drive_running: bool = sensor("Main drive is turning the motor", label="U1")
    drive_at_speed: bool = sensor("Main drive has reached its reference", label="U1")
    drive_limiting: bool = sensor("Main drive is at its torque limit", label="U1")
    supply_ok: bool = sensor(
        "Motor supply present",
        label="KV1",
        rest=True,
        role="protection",
        acts_on="mixer_run chopper1_run chopper2_run feed_run",
    )
    chopper1_aux: bool = sensor("Chopper 1 contactor closed", label="KM2")
    chopper2_aux: bool = sensor("Chopper 2 contactor closed", label="KM3")
    chopper1_ok: bool = sensor(
        "Chopper 1 overload relay not tripped", label="FR2", rest=True, role="protection", acts_on="chopper1_run"
    )
    chopper2_ok: bool = sensor(
        "Chopper 2 overload relay not tripped", label="FR3", rest=True, role="protection", acts_on="chopper2_run"
    )
    inlet_opened: bool = sensor("Inlet gate fully open", label="ZSO1")
    inlet_closed: bool = sensor("Inlet gate shut", label="ZSC1", rest=True)
    outlet_opened: bool = sensor("Outlet gate fully open", label="ZSO2")
    outlet_closed: bool = sensor("Outlet gate shut", label="ZSC2", rest=True)
    lid_closed: bool = switch("Lid closed", label="SQ1", rest=True, role="guard")
    jog_mixer_pb: bool = button("Jog the paddles", label="SB4", role="jog", acts_on="mixer_run")
    jog_choppers_pb: bool = button(
        "Jog the choppers", label="SB5", role="jog", acts_on="chopper1_run chopper2_run mixer_run"
    )
    jog_charge_pb: bool = button(
        "Jog the inlet gate and feed screw", label="SB6", role="jog", acts_on="inlet_open feed_run mixer_run"
    )
    jog_outlet_pb: bool = button("Jog the outlet gate", label="SB7", role="jog", acts_on="outlet_open mixer_run")

    batch_weight: float = sensor("Load cells, net", label="WT1", unit="kg", range=(-200, 3000), lag=0.2)
    paddle_speed: float = sensor("Speed of the paddle shaft", label="ST1", unit="rpm", range=(0, 120))
    drive_speed: float = sensor("Motor speed over the gear ratio", label="U1", unit="rpm", range=(0, 120))
    drive_torque: float = sensor(
        "Motor torque at the gearbox output",
        label="U1",
        unit="N·m",
        range=(-15000, 15000),
        reach="params.torque_limit * params.motor_plate.rated_torque * params.gear_ratio",
    )
    motor_current: float = sensor(
        "Main motor current",
        label="IT1",
        unit="A",
        range=(0, 300),
        reach="params.torque_limit * params.motor_plate.rated_current",
    )
    chopper1_current: float = sensor(
        "Chopper 1 current", label="IT2", unit="A", range=(0, 100), reach="params.chopper_plate.peak_current"
    )
    chopper2_current: float = sensor(
        "Chopper 2 current", label="IT3", unit="A", range=(0, 100), reach="params.chopper_plate.peak_current"
    )
    drive_bearing_temperature: float = sensor("Bearing at the drive end", label="TT1", unit="°C", range=(0, 200))
    tail_bearing_temperature: float = sensor("Bearing at the far end", label="TT2", unit="°C", range=(0, 200))
    vibration: float = sensor("Drum vibration, RMS", label="VT1", unit="mm/s", range=(0, 50), lag=0.5)
    paddle_turns: int = counter("Turns of the paddle shaft", label="ST1")

    weight_setpoint: float = dial("Batch weight", unit="kg", range=(50, 2500), rest=1000)
    speed_setpoint: float = dial("Mixing speed", unit="rpm", range=(10, 90), rest=60)
    mix_time: float = dial("Mixing time", unit="s", range=(0, 1800), rest=240)
    chop_time: float = dial("Chopping time, from the start of mixing", unit="s", range=(0, 1800), rest=120)
