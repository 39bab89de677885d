"""The lift's wires."""

from plantbench.plant import MachineIO, TripCode, actuator, button, sensor


class Trip(TripCode):
    EMERGENCY_STOP = 1, "Emergency stop"
    OVERLOAD = 2, "Elevator overload relay tripped"
    CONTACTOR = 3, "The elevator's contactor did not follow its coil"
    UNDERSPEED = 4, "The belt is too slow"
    RUN_BACK = 5, "The belt is moving with its motor off"
    GATE = 6, "The feed gate did not finish its stroke"
    LEVEL_SWITCHES = 7, "The high switch is covered and the low switch is not"
    FILL_TIMEOUT = 8, "The hopper did not fill in time"


class LiftIO(MachineIO):
    """What the elevator and the sandblast station share. A tag added here would move the station's addresses."""

    elevator_run: bool = actuator("Elevator contactor", label="KM1", feedback="elevator_aux", role="moves")
    gate_open: bool = actuator(
        "Feed gate valve; off shuts the gate",
        label="YV1",
        feedback="gate_is_open",
        feedback_off="gate_is_shut",
        role="moves",
    )

    below_low: bool = sensor("Low paddle uncovered; a broken wire reads covered", label="LSL", rest=True)
    below_high: bool = sensor("High paddle uncovered; a broken wire reads covered", label="LSH", rest=True)
    feed_ok: bool = sensor("Feed hopper above its low paddle", label="LSL2", rest=True)
    gate_is_open: bool = sensor("Gate cylinder's reed switch: open", label="ZSO")
    gate_is_shut: bool = sensor("Gate cylinder's reed switch: shut", label="ZSC", rest=True)
    elevator_aux: bool = sensor("Elevator contactor closed", label="KM1")
    overload_ok: bool = sensor(
        "Elevator overload relay not tripped",
        label="FR1",
        rest=True,
        role="protection",
        acts_on="elevator_run gate_open",
    )
    jog_belt_pb: bool = button("Jog the belt", label="SB4", role="jog", acts_on="elevator_run")
    jog_feed_pb: bool = button(
        "Jog the belt with the gate open", label="SB5", role="jog", acts_on="gate_open elevator_run"
    )

    tail_speed: float = sensor(
        "Tail pulley speed, either way", label="ST1", unit="rpm", range=(0, 400), reach="1.1 * params.belt_rpm"
    )
    motor_current: float = sensor(
        "Elevator motor current",
        label="IT1",
        unit="A",
        range=(0, 150),
        lag=0.05,
        reach="params.motor_plate.peak_current",
    )
