"""The agitator's wires."""

from plantbench.plant import MachineIO, TripCode, actuator, button, dial, sensor


class Trip(TripCode):
    EMERGENCY_STOP = 1, "Emergency stop"
    DRIVE_FAULT = 2, "The drive has tripped on overload"
    VIBRATION = 3, "The shaft vibrates too much"
    STALL = 4, "The impeller has stalled"
    COUPLING = 5, "The shaft does not follow the motor"
    NO_LOAD = 6, "The impeller takes too little torque"
    LOW_LEVEL = 7, "The level is too low to stir"
    HIGH_LEVEL = 8, "The level is too high"
    VALVE = 9, "A valve did not reach its position"
    LEVEL_STILL = 10, "The level does not move with a valve open"
    BEARING_HOT = 11, "The lower bearing is too hot"
    LEVEL_CHANGED = 12, "The level changed while mixing"


class AgitatorIO(MachineIO):
    trips = Trip

    agitator_run: bool = actuator("Drive: run", label="M1", feedback="drive_running", role="moves")
    inlet_open: bool = actuator(
        "Inlet valve: open", label="XV1", feedback="inlet_opened", feedback_off="inlet_closed", role="moves"
    )
    drain_open: bool = actuator(
        "Drain valve, to the product line: open",
        label="XV2",
        feedback="drain_opened",
        feedback_off="drain_closed",
        role="moves",
    )
    dose_run: bool = actuator("Dosing pump", label="P1", role="moves")
    vibration_lamp: bool = actuator("Yellow lamp: high vibration", label="HL1", role="passive")
    speed_reference: float = actuator("Drive: speed of the impeller", label="U1", unit="rpm", range=(0, 600))
    batch_step: int = actuator("Step: 0 none, 1 fill, 2 dose, 3 mix, 4 drain", range=(0, 9))
    mix_remaining: float = actuator("Mixing time left", unit="s", range=(0, 1800))

    drive_ok: bool = sensor("Drive not tripped", label="U1", rest=True, role="protection", acts_on="agitator_run")
    drive_running: bool = sensor("Drive is turning the motor", label="U1")
    drive_at_speed: bool = sensor("Drive has reached its reference", label="U1")
    drive_limiting: bool = sensor("Drive is at its torque limit", label="U1")
    inlet_opened: bool = sensor("Inlet valve fully open", label="ZSO1")
    inlet_closed: bool = sensor("Inlet valve shut", label="ZSC1", rest=True)
    drain_opened: bool = sensor("Drain valve fully open", label="ZSO2")
    drain_closed: bool = sensor("Drain valve shut", label="ZSC2", rest=True)
    below_high: bool = sensor("Level below the high switch; a broken wire stops filling", label="LSH", rest=True)
    jog_agitator_pb: bool = button("Jog the agitator", label="SB4", role="jog", acts_on="agitator_run")
    jog_inlet_pb: bool = button("Jog the inlet valve", label="SB5", role="jog", acts_on="inlet_open")
    jog_drain_pb: bool = button("Jog the drain valve", label="SB6", role="jog", acts_on="drain_open")
    jog_dose_pb: bool = button("Jog the dosing pump", label="SB7", role="jog", acts_on="dose_run agitator_run")

    level: float = sensor("Liquid level", label="LT1", unit="m", range=(0, 3), lag=0.3)
    impeller_speed: float = sensor("Speed of the impeller shaft", label="ST1", unit="rpm", range=(0, 600))
    drive_speed: float = sensor("Motor speed over the gear ratio", label="U1", unit="rpm", range=(0, 600))
    drive_torque: float = sensor(
        "Motor torque at the gearbox output",
        label="U1",
        unit="N·m",
        range=(-300, 300),
        reach="params.torque_limit * params.motor_plate.rated_torque * params.gear_ratio",
    )
    motor_current: float = sensor(
        "Motor current",
        label="IT1",
        unit="A",
        range=(0, 60),
        reach="params.torque_limit * params.motor_plate.rated_current",
    )
    vibration: float = sensor("Shaft vibration, RMS", label="VT1", unit="mm/s", range=(0, 300), lag=0.2)
    bearing_temperature: float = sensor("Lower bearing", label="TT1", unit="°C", range=(0, 200))

    level_setpoint: float = dial("Batch level", unit="m", range=(0.1, 3), rest=0.81)
    speed_setpoint: float = dial("Mixing speed", unit="rpm", range=(30, 600), rest=300)
    skip_speed: float = dial("Critical speed, the middle of the skip band", unit="rpm", range=(0, 3000), rest=966)
    dose_time: float = dial("Dosing time", unit="s", range=(0, 600), rest=10)
    mix_time: float = dial("Mixing time, after the dose", unit="s", range=(0, 1800), rest=120)
