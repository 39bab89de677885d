"""The sandblast station's wires: the lift's, and then its own."""

from plantbench.machines.lift.io import LiftIO
from plantbench.machines.lift.io import Trip as LiftTrip
from plantbench.plant import TripCode, actuator, button, sensor, switch


def _same_as(trip: TripCode) -> tuple[int, str]:
    return int(trip), trip.text


class Trip(TripCode):
    EMERGENCY_STOP = _same_as(LiftTrip.EMERGENCY_STOP)
    OVERLOAD = _same_as(LiftTrip.OVERLOAD)
    CONTACTOR = _same_as(LiftTrip.CONTACTOR)
    UNDERSPEED = _same_as(LiftTrip.UNDERSPEED)
    RUN_BACK = _same_as(LiftTrip.RUN_BACK)
    GATE = _same_as(LiftTrip.GATE)
    LEVEL_SWITCHES = _same_as(LiftTrip.LEVEL_SWITCHES)
    FILL_TIMEOUT = _same_as(LiftTrip.FILL_TIMEOUT)

    DOOR_OPEN = 20, "Cabinet door open with the wheel in use"
    LOW_AIR = 21, "Air pressure too low"
    EXTRACTION = 22, "Too little dust extraction"
    WHEEL_SLOW = 23, "The blast wheel is too slow"
    NO_GRIT = 24, "No grit is reaching the wheel"
    COMPRESSOR_OVERLOAD = 25, "Compressor overload relay tripped"
    FAN_OVERLOAD = 26, "Fan overload relay tripped"
    WHEEL_OVERLOAD = 27, "Wheel overload relay tripped"


class SandblastIO(LiftIO):
    trips = Trip

    compressor_run: bool = actuator("Compressor contactor", label="KM2", role="serves")
    fan_run: bool = actuator("Extractor fan contactor", label="KM3", role="moves")
    wheel_run: bool = actuator("Blast wheel contactor", label="KM4", role="moves")
    grit_valve: bool = actuator("Grit valve, from the hopper to the diverter", label="YV2", role="moves")
    gun_air: bool = actuator("Air valve of the gun", label="YV3", role="moves")
    door_lamp: bool = actuator(
        "Green lamp: the wheel is at rest and the door may be opened", label="HL1", role="passive"
    )

    air_ok: bool = sensor("Pressure switch at the gate's valve: above its set point", label="PSL", rest=True)
    compressor_ok: bool = sensor(
        "Compressor overload relay not tripped", label="FR2", rest=True, role="protection", acts_on="compressor_run"
    )
    fan_ok: bool = sensor(
        "Fan overload relay not tripped", label="FR3", rest=True, role="protection", acts_on="fan_run grit_valve"
    )
    wheel_ok: bool = sensor(
        "Wheel overload relay not tripped", label="FR4", rest=True, role="protection", acts_on="wheel_run"
    )
    door_closed: bool = switch(
        "Cabinet door closed", label="SQ1", rest=True, role="guard", acts_on="wheel_run grit_valve"
    )
    gun_selected: bool = switch("Diverter set to the gun, not the wheel", label="SQ2")
    deadman_held: bool = switch("Dead-man handle of the gun held", label="SQ3", role="hold_to_run", acts_on="gun_air")
    jog_compressor_pb: bool = button("Jog the compressor", label="SB6", role="jog", acts_on="compressor_run")
    jog_fan_pb: bool = button("Jog the fan", label="SB7", role="jog", acts_on="fan_run")
    jog_wheel_pb: bool = button("Jog the wheel", label="SB8", role="jog", acts_on="wheel_run fan_run")

    receiver_pressure: float = sensor("Receiver pressure", label="PT1", unit="bar", range=(0, 16), rest=8)
    airflow: float = sensor("Extraction flow", label="FT1", unit="m³/h", range=(0, 10000))
    wheel_speed: float = sensor("Blast wheel speed", label="ST2", unit="rpm", range=(0, 600))
    wheel_current: float = sensor(
        "Blast wheel motor current",
        label="IT2",
        unit="A",
        range=(0, 200),
        lag=0.05,
        reach="params.wheel_plate.peak_current",
    )
