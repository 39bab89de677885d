# Nameplates, and the sizing of one cylinder or one drive.
Machine or part: Máquina o componente
Motor: Motor
Main motor: Motor principal
Elevator motor: Motor del elevador
Compressor motor: Motor del compresor
Wheel motor: Motor de la turbina
Fan motor: Motor del ventilador
Chopper motor: Motor del picador
0 works it out: con 0 se calcula
rated power: potencia nominal
rated voltage: tensión nominal
rated frequency: frecuencia nominal
poles: polos
rated speed: velocidad nominal
rated current: corriente nominal
starting current, times rated: corriente de arranque, en veces la nominal
starting torque, times rated: par de arranque, en veces el nominal
pull-up torque, times rated: par mínimo, en veces el nominal
breakdown torque, times rated: par máximo, en veces el nominal
stall time from hot: tiempo de rotor bloqueado en caliente
stall time from cold: tiempo de rotor bloqueado en frío
trip class of its overload protection: clase de disparo de su protección de sobrecarga
insulation class: clase de aislamiento
Time that the hot motor can stand stalled: Tiempo que el motor caliente soporta bloqueado
Motor thermal time constant: Constante de tiempo térmica del motor
Main motor thermal time constant: Constante de tiempo térmica del motor principal
Main motor power factor at full load: Factor de potencia del motor principal a plena carga
Main motor efficiency at full load: Rendimiento del motor principal a plena carga
Line voltage that the motors are wound for: Tensión de línea para la que están bobinados los motores
Frequency of the supply; 0 works it out: Frecuencia de la red; con 0 se calcula
Phases of the elevator motor, 1 or 3: Fases del motor del elevador, 1 o 3

Pneumatic cylinder: Cilindro neumático
Load on the rod, with its friction: Carga en el vástago, con su rozamiento
Load on the retracting stroke, of the load: Carga en el retroceso, sobre la carga
Gauge pressure at the valve: Presión manométrica en la válvula
Bore of the cylinder: Diámetro del cilindro
Rod; 0 for the standard one: Vástago; 0 para el normalizado
Stroke: Carrera
Share of the force that the seals leave: Parte de la fuerza que dejan las juntas
Share of the force that the load may take: Parte de la fuerza que puede tomar la carga
Time allowed for a stroke: Tiempo admitido para una carrera
Nominal flow of the valve; 0 for the usual one: Caudal nominal de la válvula; 0 para la habitual
Bore of the hoses; 0 for the usual one: Diámetro interior de los tubos; 0 para el habitual
Hose from the valve to the cylinder: Tubo entre la válvula y el cilindro
Mass that moves, with the piston and rod: Masa en movimiento, con el émbolo y el vástago
Impact that the end cushion is rated for: Impacto que admite la amortiguación
Cycles out and back: Ciclos de avance y retroceso
Standard air to spare: Aire normal disponible
Force as it extends: Fuerza de avance
Force as it retracts: Fuerza de retroceso
Buckling of the rod: Pandeo del vástago
Time of a stroke: Tiempo de una carrera
Impact at the end of the stroke: Impacto al final de la carrera
Air used: Consumo de aire
a larger valve: una válvula mayor
a wider hose: un tubo más ancho
a shock absorber: un amortiguador

Motor and its starter: Motor y su arrancador
Running torque of the load: Par de la carga en marcha
Speed of the load: Velocidad de la carga
Inertia of the load, at its own shaft: Inercia de la carga, en su propio eje
Starts an hour: Arranques por hora
How the motor is started: Forma de arranque del motor
direct: directo
star-delta: estrella-triángulo
inverter: variador
Torque against speed; quadratic for a fan or a pump: Par según la velocidad; cuadrático en un ventilador o una bomba
constant: constante
quadratic: cuadrático
Load during a start, of the running load: Carga durante el arranque, sobre la de marcha
Highest load, of the running load: Carga máxima, sobre la de marcha
Gear or belt ratio; 0 for the one that gives the speed: Relación del reductor o las correas; 0 para la que da la velocidad
Efficiency of the gear or belts: Rendimiento del reductor o las correas
Inertia of the motor; 0 for the usual one: Inercia del motor; 0 para la habitual
Longest time in star: Tiempo máximo en estrella
Ramp from rest to the load's speed: Rampa desde el reposo hasta la velocidad de la carga
Torque limit of the drive, of rated: Límite de par del variador, sobre el nominal
Running torque at the load: Par en marcha en la carga
Peak torque at the motor: Par de pico en el motor
Torque during a start: Par durante el arranque
Time of a start: Tiempo de arranque
Heat in the overload protection: Calor en la protección de sobrecarga
Heating of the motor, with its starts: Calentamiento del motor, con sus arranques
the motor cannot run its load up: el motor no puede acelerar su carga
starter: arrancador
longer in star: más tiempo en estrella
trip class: clase de disparo
fewer starts: menos arranques
Gate cylinder stroke: Carrera del cilindro de la compuerta
Line voltage that the motor is wound for: Tensión de línea del bobinado del motor
Slack-side tension, set by the take-ups: Tensión del ramal flojo, fijada por los tensores
a larger supply: un suministro mayor
a longer ramp: una rampa más larga
a slower stroke: una carrera más lenta
