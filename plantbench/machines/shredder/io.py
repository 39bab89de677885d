"""The shredder's wires."""

from plantbench.plant import MachineIO, TripCode, actuator, button, sensor, switch


class Trip(TripCode):
    EMERGENCY_STOP = 1, "Emergency stop"
    GUARD_OPEN = 2, "Hopper guard open"
    BREAKER = 3, "Main breaker tripped"
    OVERLOAD = 4, "Overload relay tripped"
    CONTACTOR = 5, "A contactor did not follow its coil"
    START_FAILED = 6, "The motor did not reach speed in star"
    JAM_LOCKOUT = 7, "Still jammed after three reversals"
    BELT_SLIP = 8, "The rotor is slower than the motor"
    STALL = 9, "The motor lost speed in delta"
    OVERCURRENT = 10, "The current is too high for the torque"


class ShredderIO(MachineIO):
    trips = Trip

    km_forward: bool = actuator("Forward contactor", label="KM1", feedback="km_forward_aux", role="moves")
    km_reverse: bool = actuator("Reverse contactor", label="KM2", feedback="km_reverse_aux", role="moves")
    km_star: bool = actuator("Star contactor", label="KM3", feedback="km_star_aux", role="moves")
    km_delta: bool = actuator("Delta contactor", label="KM4", feedback="km_delta_aux", role="moves")
    feed_run: bool = actuator("Infeed conveyor", label="M2", role="moves")
    jam_lamp: bool = actuator("Yellow lamp: clearing a jam", label="HL1", role="passive")

    km_forward_aux: bool = sensor("Forward contactor closed", label="KM1")
    km_reverse_aux: bool = sensor("Reverse contactor closed", label="KM2")
    km_star_aux: bool = sensor("Star contactor closed", label="KM3")
    km_delta_aux: bool = sensor("Delta contactor closed", label="KM4")
    torque_high: bool = sensor("Torque switch: above its set point", label="TORQ")
    overload_ok: bool = sensor("Overload relay not tripped", label="FR1", rest=True, role="protection")
    breaker_ok: bool = sensor("Main breaker closed", label="QF1", rest=True, role="protection")
    guard_closed: bool = switch("Hopper guard closed", label="SQ1", rest=True, role="guard")
    jog_forward_pb: bool = button("Jog forward", label="SB4", role="jog", acts_on="km_forward km_star")
    jog_reverse_pb: bool = button("Jog in reverse", label="SB5", role="jog", acts_on="km_reverse km_star")

    motor_current: float = sensor(
        "Motor line current",
        label="IT1",
        unit="A",
        range=(0, 650),
        lag=0.02,
        reach="params.motor_plate.peak_current",
    )
    motor_speed: float = sensor(
        "Motor speed, negative in reverse",
        label="ST1",
        unit="rpm",
        range=(-2000, 2000),
        reach="1.1 * params.motor_plate.synchronous_rpm",
    )
    motor_torque: float = sensor(
        "Motor torque, filtered",
        label="WT1",
        unit="N·m",
        range=(-1500, 1500),
        reach="params.motor_plate.breakdown_torque * params.motor_plate.rated_torque",
    )
    rotor_speed: float = sensor(
        "Rotor speed, negative in reverse",
        label="ST2",
        unit="rpm",
        range=(-700, 700),
        reach="1.1 * params.motor_plate.synchronous_rpm / params.belt_ratio",
    )
