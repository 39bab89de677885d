"""The filler's wires."""

from plantbench.plant import MachineIO, TripCode, actuator, button, counter, dial, sensor, switch


class Trip(TripCode):
    EMERGENCY_STOP = 1, "Emergency stop"
    GUARD_OPEN = 2, "Guard door open"
    DRIVE = 3, "The drive tripped on overload"
    STAR_JAM = 4, "A star wheel's torque limiter has released"
    HIGH_LEVEL = 5, "Tank level high"
    SUPPLY_VALVE = 6, "The supply valve did not follow its solenoid"
    NO_MOTION = 7, "No station pulse with the drive running"


class FillerIO(MachineIO):
    trips = Trip

    drive_run: bool = actuator(
        "Run the drive; off ramps it to rest", label="U1", feedback="drive_running", role="moves"
    )
    quick_stop: bool = actuator("Stop the drive on its quick ramp", label="U1", role="passive")
    infeed_open: bool = actuator("Withdraw the bottle stop", label="YV1", role="moves")
    supply_pump: bool = actuator("Product supply pump", label="P1", role="moves")
    supply_valve: bool = actuator("Product supply valve", label="YV2", feedback="supply_valve_open", role="passive")
    run_lamp: bool = actuator("Green lamp: running, or about to run by itself", label="HL1", role="passive")
    fault_lamp: bool = actuator("Red lamp: tripped", label="HL2", role="passive")
    speed_reference: float = actuator("Carousel speed asked of the drive", label="U1", unit="rpm", range=(0, 12))

    drive_ok: bool = sensor("Drive not tripped", label="U1", rest=True, role="protection", acts_on="drive_run")
    drive_running: bool = sensor("Drive output on", label="U1")
    drive_at_speed: bool = sensor("Drive at its reference", label="U1")
    bottles_present: bool = sensor("Bottles queued at the infeed", label="SQ1", rest=True)
    caps_present: bool = sensor("Caps in the chute", label="SQ2", rest=True)
    discharge_clear: bool = sensor("Discharge not backed up", label="SQ3", rest=True)
    limiter_ok: bool = sensor(
        "Star wheel torque limiters engaged", label="SQ4", rest=True, role="protection", acts_on="drive_run"
    )
    station_pulse: bool = sensor("On for the first half of each station", label="SQ5", counted_by="station_count")
    supply_valve_open: bool = sensor("Supply valve fully open", label="YV2")
    below_high: bool = sensor(
        "Tank level below the high switch", label="LSH", rest=True, role="protection", acts_on="supply_pump"
    )
    guard_closed: bool = switch("Guard doors closed", label="SQ6", rest=True, role="guard", acts_on="drive_run")
    auto_refill: bool = switch("Automatic refill", label="SA2", rest=True)
    run_out_pb: bool = button("Run the machine empty and finish", label="SB4")
    jog_drive_pb: bool = button("Jog the carousel", label="SB5", role="jog", acts_on="drive_run")
    jog_supply_pb: bool = button("Fill the tank", label="SB6", role="jog", acts_on="supply_pump")

    speed_setpoint: float = dial("Speed set point", label="RP1", unit="rpm", range=(1, 12), rest=10)
    carousel_speed: float = sensor("Carousel speed", label="ST1", unit="rpm", range=(0, 15))
    motor_current: float = sensor(
        "Motor current",
        label="IT1",
        unit="A",
        range=(0, 60),
        lag=0.1,
        reach="params.torque_limit * params.motor_plate.rated_current",
    )
    motor_load: float = sensor("Motor torque, of rated", label="WT1", unit="%", range=(-250, 250), lag=0.1)
    tank_level: float = sensor("Tank level", label="LT1", unit="mm", range=(0, 600), lag=0.2)
    station_count: int = counter("Stations that have passed", label="SQ5")
    infeed_count: int = counter("Bottles into the infeed star", label="BG1")
    outfeed_count: int = counter("Bottles out of the exit star", label="BG2")
