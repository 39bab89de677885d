-- A history at version 3, with a seat, and a result with its tape of version 1.
PRAGMA application_id = 1347174996;
PRAGMA user_version = 3;
BEGIN TRANSACTION;
CREATE TABLE conditions (
        machine TEXT NOT NULL, name TEXT NOT NULL, content TEXT NOT NULL, PRIMARY KEY (machine, name)
    );
CREATE TABLE journal (
        id INTEGER PRIMARY KEY, stamp REAL NOT NULL, station TEXT NOT NULL, machine TEXT NOT NULL, time REAL NOT NULL,
        kind TEXT NOT NULL, name TEXT NOT NULL, event TEXT NOT NULL, text TEXT NOT NULL, value TEXT NOT NULL,
        user TEXT NOT NULL, priority INTEGER NOT NULL
    );
CREATE TABLE pens (
        id INTEGER PRIMARY KEY, station TEXT NOT NULL, machine TEXT NOT NULL, tag TEXT NOT NULL,
        UNIQUE (station, machine, tag)
    );
CREATE TABLE production (
        station TEXT NOT NULL, machine TEXT NOT NULL, minute INTEGER NOT NULL,
        running REAL NOT NULL, down REAL NOT NULL, good REAL NOT NULL, rejected REAL NOT NULL,
        PRIMARY KEY (station, machine, minute)
    ) WITHOUT ROWID
    ;
CREATE TABLE results (
        key TEXT PRIMARY KEY, stamp REAL NOT NULL, trainee TEXT NOT NULL, account TEXT NOT NULL,
        exercise TEXT NOT NULL, name TEXT NOT NULL, machine TEXT NOT NULL, record TEXT NOT NULL
    );
INSERT INTO "results" VALUES('0123456789abcdef',1790000000.0,'Ana','pupils','belts','Belts','Twin-shaft shredder','{"version":1,"outcome":"ended","score":40,"pass_mark":70,"duration":11.0,"marks":[]}');
CREATE TABLE samples (
        pen INTEGER NOT NULL, stamp INTEGER NOT NULL, value REAL, PRIMARY KEY (pen, stamp)
    ) WITHOUT ROWID;
CREATE TABLE seats (
        key TEXT PRIMARY KEY, trainee TEXT NOT NULL, account TEXT NOT NULL, machine TEXT NOT NULL, tape TEXT NOT NULL
    );
INSERT INTO "seats" VALUES('5eat','Ana','pupils','shredder','');
CREATE TABLE tapes (key TEXT PRIMARY KEY, content TEXT NOT NULL);
INSERT INTO "tapes" VALUES('0123456789abcdef','{"format":"plantbench-tape","version":1,"key":"0123456789abcdef","exercise":"belts","seed":56162,"scored":true,"cues":[[387,"begin","",""],[487,"hint","",""],[730,"alarm","shredder.belt_slip","UNACK"],[1087,"alarm","shredder.belt_slip","ACKED"],[1187,"report","broken_belts",""]],"condition":{"format":"plantbench-condition","version":2,"machine":"shredder","params":{"required_output":5.555555555555555,"starts_per_hour":12.0,"belt_rating":4416.32,"belt_groove":3.141592653589793,"gear_diameter":0.15,"gear_face":0.04,"journal_diameter":0.025,"ultimate_strength":1770000000.0,"yield_strength":1640000000.0,"fatigue_factor":2.0,"key_length":0.044,"spline_length":0.03134,"comb_weld":0.003175,"hopper_weld":0.01111,"drive_bearing_rating":35800.0,"far_bearing_rating":47300.0,"bearing_life":108000000.0,"motor_power":29840.0,"synchronous_speed":94.24777960769379,"supply_voltage":440.0,"power_factor":0.85,"motor_efficiency":0.91,"rated_slip":0.016666666666666666,"motor_inertia":1.1,"pick_up_time":0.04,"drop_out_time":0.03,"arc_time":0.02,"overload_setting":1.0,"torque_limit":415.0,"torque_filter":0.2,"motor_pulley":0.18,"rotor_pulley":0.54,"belt_count":12,"belt_slip_torque":2200.0,"blade_force":640.0,"blade_diameter":0.185,"shaft_diameter":0.047299999999999995,"flywheel_mass":10.0,"rotor_inertia":6.47,"friction_torque":45.0,"feed_rate":0.2777777777777778,"cutting_energy":46800.0,"lump_mass":0.2,"hopper_capacity":30.0,"packing_mass":3.0,"clearing_chance":0.7,"thermal_time":1800.0,"stall_time":15.0,"supply_frequency":0.0,"motor_poles":0,"motor_rated_speed":0.0,"motor_rated_current":0.0,"motor_starting_current":6.0,"motor_starting_torque":1.5,"motor_pull_up_torque":0.0,"motor_breakdown_torque":2.1,"motor_cold_stall_time":0.0,"motor_trip_class":10.0,"motor_insulation_class":155.0},"seed":0,"tick_us":10000,"ticks":1487,"journal":[[0,"press","reset_pb",0.3],[31,"press","start_pb",0.3],[387,"work_order","",null],[587,"inject","broken_belts",null],[1187,"work_order","broken_belts",null],[1387,"press","stop_pb",0.3]],"values":{"state":9,"trip_code":8,"start_pb":false,"stop_pb":true,"reset_pb":false,"estop_ok":true,"manual_mode":false,"heartbeat":true,"sim_time":14870,"km_forward":false,"km_reverse":false,"km_star":false,"km_delta":false,"feed_run":false,"jam_lamp":false,"km_forward_aux":false,"km_reverse_aux":false,"km_star_aux":false,"km_delta_aux":false,"torque_high":false,"overload_ok":true,"breaker_ok":true,"guard_closed":true,"jog_forward_pb":false,"jog_reverse_pb":false,"motor_current":0.0,"motor_speed":804.6107772860283,"motor_torque":0.0,"rotor_speed":0.0}}}');
CREATE INDEX journal_by_time ON journal (station, stamp);
COMMIT;
