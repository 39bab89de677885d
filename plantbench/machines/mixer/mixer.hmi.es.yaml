# Spanish for the mixer. Translated by a language model; no native speaker has reviewed it.
Paddle mixer: Mezcladora de palas
"Main drive: run": "Variador principal: marcha"
Chopper 1 contactor: Contactor del desgrumador 1
Chopper 2 contactor: Contactor del desgrumador 2
Feed screw, above the inlet gate: Sinfín de carga, sobre la compuerta de entrada
"Inlet gate: open": "Compuerta de entrada: abrir"
"Outlet gate: open": "Compuerta de salida: abrir"
"Main drive: speed of the paddles": "Variador principal: velocidad de las palas"
"Step: 0 none, 1 charge, 2 mix, 3 discharge, 4 finish": "Paso: 0 ninguno, 1 carga, 2 mezcla, 3 descarga, 4 fin"
Main drive not tripped: Variador principal sin disparar
Main drive is turning the motor: El variador principal mueve el motor
Main drive has reached its reference: El variador principal ha alcanzado su consigna
Main drive is at its torque limit: El variador principal está en su límite de par
Motor supply present: Alimentación de motores presente
Chopper 1 contactor closed: Contactor del desgrumador 1 cerrado
Chopper 2 contactor closed: Contactor del desgrumador 2 cerrado
Chopper 1 overload relay not tripped: Relé térmico del desgrumador 1 sin disparar
Chopper 2 overload relay not tripped: Relé térmico del desgrumador 2 sin disparar
Inlet gate fully open: Compuerta de entrada abierta del todo
Inlet gate shut: Compuerta de entrada cerrada
Outlet gate fully open: Compuerta de salida abierta del todo
Outlet gate shut: Compuerta de salida cerrada
Lid closed: Tapa cerrada
Jog the paddles: Palas
Jog the choppers: Desgrumadores
Jog the inlet gate and feed screw: Entrada y sinfín
Jog the outlet gate: Compuerta de salida
Load cells, net: Células de carga, neto
Speed of the paddle shaft: Velocidad del eje de palas
Main motor current: Corriente del motor principal
Chopper 1 current: Corriente del desgrumador 1
Chopper 2 current: Corriente del desgrumador 2
Bearing at the drive end: Rodamiento del lado del motor
Bearing at the far end: Rodamiento del lado opuesto
Drum vibration, RMS: Vibración de la cuba, eficaz
Turns of the paddle shaft: Vueltas del eje de palas
Batch weight: Peso del lote
Mixing time: Tiempo de mezcla
Chopping time, from the start of mixing: Tiempo de desgrumado, desde el inicio de la mezcla
Lid open: Tapa abierta
The lid is open, or its switch has failed.: La tapa está abierta, o su interruptor ha fallado.
Close the lid, then press Reset and Start.: Cierre la tapa y pulse Rearme y Marcha.
Motor supply lost: Falta la alimentación de motores
The motor supply has failed.: Ha fallado la alimentación de los motores.
The batch settles, and is harder to start.: El lote se asienta y cuesta más arrancar.
When the supply is back, press Reset and Start.: Cuando vuelva la alimentación, pulse Rearme y Marcha.
The paddles have stalled: Las palas se han calado
The batch has caked, or an object is caught under a paddle.: El lote se ha apelmazado, o hay un objeto atrapado bajo una pala.
Starting again could bend an arm or shear the key.: Volver a arrancar podría doblar un brazo o cizallar la chaveta.
Lock out and dig out the drum, then press Reset and Start.: Bloquee la máquina y vacíe la cuba; después pulse Rearme y Marcha.
The paddles do not follow the motor: Las palas no siguen al motor
A chopper's overload relay has tripped: Se ha disparado el relé térmico de un desgrumador
A chopper is jammed.: Un desgrumador está atascado.
A chopper draws too little current: Un desgrumador consume muy poca corriente
A chopper has lost its blade.: Un desgrumador ha perdido su cuchilla.
Lumps, and perhaps steel, are in the batch.: El lote tiene grumos, y quizá acero.
Do not discharge the batch. Lock out and call maintenance.: No descargue el lote. Bloquee la máquina y avise a mantenimiento.
The inlet gate did not reach its position: La compuerta de entrada no llegó a su posición
The outlet gate did not reach its position: La compuerta de salida no llegó a su posición
The weight does not rise while charging: El peso no sube durante la carga
The silo is empty or bridged, or the load cells have failed.: El silo está vacío o ha hecho bóveda, o las células de carga han fallado.
Look at the level in the drum and the silo before you start again.: Mire el nivel de la cuba y del silo antes de volver a arrancar.
The batch is too heavy: El lote pesa demasiado
The feed did not stop, or the weight dial was turned down.: La carga no se detuvo, o se bajó la consigna de peso.
The drive is overloaded, and the batch mixes badly.: El variador se sobrecarga y el lote se mezcla mal.
Let some out by hand in manual mode, and have the feed checked.: Descargue una parte en modo manual y haga revisar la carga.
The weight changed while mixing: El peso cambió durante la mezcla
A gate leaks, or the load cells drift.: Una compuerta fuga, o las células de carga derivan.
The drum does not empty: La cuba no se vacía
Salt has caked over the outlet, or the load cells read high.: La sal se ha apelmazado sobre la salida, o las células de carga miden de más.
A bearing is too hot: Un rodamiento está demasiado caliente
The drum vibrates too much: La cuba vibra demasiado
A paddle is bent or loose, or a chopper is out of balance.: Una pala está doblada o suelta, o un desgrumador está desequilibrado.
The shaft and its bearings will be damaged.: Se dañarán el eje y sus rodamientos.
Both gates are shut, or meant to be open: Las dos compuertas están cerradas, o deben estar abiertas
Both bearings are below 80 °C: Los dos rodamientos están por debajo de 80 °C
Paddle speed: Vel. de palas
Unmixed, lumpy or spoilt salt left the drum: Salió de la cuba sal sin mezclar, con grumos o estropeada
The product bin is contaminated: El contenedor de producto está contaminado
The drum was charged past its brim: La cuba se cargó por encima del borde
Salt lies around the lid and packs the inlet: Hay sal alrededor de la tapa y compactada en la entrada
The screw fed against a shut inlet gate: El sinfín cargó contra la compuerta de entrada cerrada
The inlet chute is packed solid: El conducto de entrada está compactado
A chopper ran in a bed at rest: Un desgrumador giró en un lecho en reposo
The batch holds fused, scorched salt: El lote contiene sal fundida y quemada
Work on a wedged object bent a paddle's arm: El trabajo contra un objeto encajado dobló el brazo de una pala
A paddle scrapes the wall: Una pala roza la pared
The coupling carried more torque than its key: El acoplamiento soportó más par que su chaveta
The motor turns without the paddles: El motor gira sin las palas
A hot bearing was run until it seized: Un rodamiento caliente giró hasta griparse
The paddle shaft is locked: El eje de palas está bloqueado
Charge: Carga
Discharge: Descarga
Finish: Fin
Batch weight set: Consigna de peso
Silo: Silo
Feed screw: Sinfín de carga
Inlet gate: Entrada
Lid: Tapa
Outlet gate: Salida
Chopper 1: Desgrumador 1
Chopper 2: Desgrumador 2
Main drive: Motor principal
No supply: Sin tensión
End view: Vista frontal
Weight: Peso
a relative standard deviation of {figure}: una desviación típica relativa de {figure}
"{share} % of lumps": un {share} % de grumos
The shaft ran on with the far bearing at {heat} °C: El eje siguió girando con el rodamiento opuesto a {heat} °C
steel scraped from the wall: acero raspado de la pared
The coupling carried {torque} N·m: El acoplamiento soportó {torque} N·m
A paddle did {work} kJ of work on the object: Una pala hizo {work} kJ de trabajo contra el objeto
A chopper ran on in salt that the paddles were not moving: Un desgrumador siguió girando en sal que las palas no movían
scorched lumps: grumos quemados
pieces of a chopper blade: trozos de una cuchilla
The feed screw packed {mass} kg onto the inlet gate: El sinfín compactó {mass} kg sobre la compuerta de entrada
Salt still came with {mass} kg in the drum: Siguió entrando sal con {mass} kg en la cuba
"{mass} kg of salt left the drum with {defect}": Salieron de la cuba {mass} kg de sal con {defect}
Recover from a tripped overload relay: Recuperación de un disparo del relé térmico
A lump has jammed chopper 1, and its overload relay has tripped. The batch is to be scrapped.: Un terrón ha atascado el desgrumador 1 y su relé térmico se ha disparado. El lote se va a desechar.
An overload relay can be reset only once it has cooled. Try again after a while.: Un relé térmico solo se rearma cuando se ha enfriado. Vuelva a intentarlo al cabo de un rato.
Start up for a small batch: Arranque para un lote pequeño
The drum has been cleaned, and its lid is still open.: La cuba está limpia y su tapa sigue abierta.
The order calls for a batch of 300 kg. Set that before you start, or the mixer will weigh in 1000 kg.: La orden pide un lote de 300 kg. Ajústelo antes de arrancar, o la mezcladora cargará 1000 kg.
Close the lid: Cerrar la tapa
Set the batch weight to 300 kg: Ajustar el peso del lote a 300 kg
Weigh the batch in and start mixing it: Cargar el lote y empezar a mezclarlo
Touch the batch weight on the panel to enter a new value.: Toque el peso del lote en el panel para introducir otro valor.
The mixer stops by itself: La mezcladora se para sola
Recover from stalled paddles: Recuperación de unas palas caladas
Something is wedged in the drum. The paddles stalled, and the mixer has tripped. The batch is to be scrapped.: Hay algo encajado en la cuba. Las palas se han calado y la mezcladora se ha disparado. El lote se va a desechar.
Dig out the drum: Vaciar la cuba
Another start could bend a paddle arm. The drum must be dug out.: Otro arranque podría doblar el brazo de una pala. Hay que vaciar la cuba.
The drum held {mass} kg of salt: En la cuba había {mass} kg de sal
Extra salt has been tipped into the drum: Se ha echado sal de más en la cuba
The salt is damp and caked: La sal está húmeda y apelmazada
The motor supply has failed: Ha fallado la alimentación del motor
An object is wedged between a paddle and the wall: Hay un objeto encajado entre una pala y la pared
The chain coupling has parted: El acoplamiento de cadena se ha roto
Chopper 1 is jammed: El desgrumador 1 está atascado
Chopper 2 has lost its blade into the batch: El desgrumador 2 ha perdido su cuchilla en el lote
The outlet gate leaks: La compuerta de salida fuga
The outlet gate is stuck where it stands: La compuerta de salida está agarrotada donde está
The inlet gate is stuck where it stands: La compuerta de entrada está agarrotada donde está
Salt has got into the far bearing: Ha entrado sal en el rodamiento de cola
The load cells drift: Las células de carga derivan
Salt builds up on the wall: La sal se acumula en la pared
The air pressure is low: La presión de aire es baja
The silo is empty or bridged: El silo está vacío o ha formado bóveda
Dig out the drum and the inlet chute: Vaciar la cuba y el conducto de entrada
Reset the main drive: Rearmar el variador principal
Reset the choppers' overload relays: Rearmar los relés térmicos de los desgrumadores
Salt in the drum: Sal en la cuba
Salt in the inlet chute: Sal en el conducto de entrada
Salt charged in all, with what the drum held at power-up: Sal cargada en total, con el contenido inicial de la cuba
Product discharged off specification, or into a contaminated bin, in all: Producto descargado fuera de especificación, o a un contenedor contaminado, en total
Salt spilled or dug out in all: Sal derramada o sacada en total
"Relative standard deviation of the blend: 1 unmixed, 0.02 at best": "Desviación típica relativa de la mezcla: 1 sin mezclar, 0,02 como mejor"
Lumps in the batch: Terrones en el lote
Torque that the coupling passes to the paddle shaft: Par que el acoplamiento transmite al eje de palas
Torque that the main motor develops: Par que desarrolla el motor principal
True speed of the main motor: Velocidad real del motor principal
Main motor winding temperature: Temperatura del devanado del motor principal
Standard air used by the gates in all: Aire normal consumido por las compuertas en total
times the torque and lumps: veces el par y los terrones
times its friction: veces su rozamiento
of normal: de la normal
Inside diameter of the drum: Diámetro interior de la cuba
Inside length of the drum: Longitud interior de la cuba
Mass that the drive is sized for, of the batch: Masa de dimensionado del accionamiento, sobre la del lote
Mass of a batch; presets the weight dial: Masa de un lote; preajusta el selector de peso
Bulk density of the salt: Densidad aparente de la sal
Radial depth of the ring that the paddles sweep: Profundidad radial del anillo que barren las paletas
Main motor rated power: Potencia nominal del motor principal
Main motor rated speed: Velocidad nominal del motor principal
Paddle speed; presets its dial: Velocidad de las paletas; preajusta su selector
Rating of the gearbox: Capacidad del reductor
Rated output torque of the gearbox: Par nominal de salida del reductor
a gearbox rated at least: un reductor de al menos
Power of a chopper: Potencia de un picador
Torque to start a buried chopper: Par de arranque de un picador enterrado
Chopper synchronous speed: Velocidad síncrona del picador
Chopper motor rated power: Potencia nominal del motor del picador
Force of a gate's cylinder: Fuerza del cilindro de una compuerta
Force to slide a gate: Fuerza para deslizar una compuerta
Bore of the gate cylinders: Diámetro de los cilindros de las compuertas
Air supply to the gates, gauge: Presión relativa del aire de las compuertas
Fill of the drum: Llenado de la cuba
a smaller batch: un lote menor
Drive torque limit, of rated torque: Límite de par del variador, sobre el par nominal
Torque that shears the coupling's key: Par que cizalla la chaveta del acoplamiento
torque limit: límite de par
a key that shears at: una chaveta que cizalle a
Torsion of the paddle shaft: Torsión del eje de paletas
Outside of the paddle shaft's pipe: Diámetro exterior del tubo del eje de paletas
Wall of the paddle shaft's pipe: Pared del tubo del eje de paletas
Yield strength of the stainless parts: Límite elástico de las piezas inoxidables
Safety factor wanted against yielding: Factor de seguridad exigido a fluencia
pipe: tubo
Deflection of the paddle shaft: Flecha del eje de paletas
Bending of a paddle arm: Flexión de un brazo de paleta
Outside of a paddle arm's pipe: Diámetro exterior del tubo de un brazo
Wall of a paddle arm's pipe: Pared del tubo de un brazo
Bolts of the shaft's flange: Pernos de la brida del eje
Diameter of the shaft flange's six bolts: Diámetro de los seis pernos de la brida del eje
metric bolt: perno métrico
Thickness of the drum's shell: Espesor de la virola de la cuba
The drum held {mass} kg of salt and a wedged object: En la cuba había {mass} kg de sal y un objeto encajado
The coupling's halves turn apart: El acoplamiento gira suelto
Salt lies around the lid: Hay sal junto a la tapa
The chute is packed: La boca está atorada
Salt trickles out: Se escapa sal
Metal scrapes inside: Dentro roza metal
The paddles are turning: Las palas giran
Fit a new seal to the outlet gate: Poner una junta nueva en la compuerta de salida
The gate shuts tight: La compuerta cierra bien
Calibrate the load cells: Calibrar las células de carga
The load cells read the test weight: Las células de carga marcan la pesa patrón
Wash out and grease the far bearing: Lavar y engrasar el rodamiento de cola
Look in the drum: Mirar en la cuba
The paddles clear the wall: Las paletas no tocan la pared
The end of a steel bar shows under a paddle: Asoma la punta de una barra de acero bajo una paleta
The salt holds together in the hand: La sal se apelmaza en la mano
The salt is loose: La sal está suelta
A hard lump sits on chopper 1: Hay un terrón duro sobre el desgrumador 1
The shaft of chopper 2 is bare: El eje del desgrumador 2 está desnudo
The sprockets are bare, and links lie in the guard: Los piñones están desnudos y hay eslabones en el resguardo
The chain is on both sprockets: La cadena está en los dos piñones
The hub has turned on its shaft: El cubo ha girado sobre su eje
Look at the bearings: Mirar los rodamientos
A white crust rings the seal of the far bearing: Una costra blanca rodea el retén del rodamiento de cola
Look under the outlet gate: Mirar bajo la compuerta de salida
A thread of salt runs from the gate: Cae un hilo de sal de la compuerta
Nothing falls from the gate: No cae nada de la compuerta
The paddles are still turning: Las paletas siguen girando
Compare the drive's speed with the paddles' speed, and look at the weight and the bearings, just before the trip.: Compare la velocidad del variador con la de las paletas, y mire el peso y los rodamientos, justo antes del disparo.
Gender of Paddle mixer: feminine
Bearings of the paddle shaft: Rodamientos del eje de paletas
Blend at the end of the mixing time: Mezcla al acabar el tiempo de mezclado
Bore of a gate's hoses: Diámetro interior de las mangueras de una compuerta
Buckling of a leg: Pandeo de una pata
Coupling's key when an object stops the paddles: Chaveta del acoplamiento cuando un objeto para las paletas
Flow of the feed screw: Caudal del tornillo de alimentación
Flow through the open outlet at the working speed: Caudal por la salida abierta a la velocidad de trabajo
Highest relative standard deviation of a good blend: Mayor desviación típica relativa de una buena mezcla
Hose from a gate's valve to its cylinder: Manguera de la válvula de una compuerta a su cilindro
Inertia of the empty rotor: Inercia del rotor vacío
Inertia of the main motor: Inercia del motor principal
Lumps at the end of the mixing time: Terrones al acabar el tiempo de mezclado
Lumps in the charge: Terrones en la carga
Most lumps in a good batch: Máximo de terrones en un buen lote
Nominal flow of a gate's valve: Caudal nominal de la válvula de una compuerta
Outside of a leg's pipe: Diámetro exterior del tubo de una pata
Overshoot of the charge: Exceso de la carga
Paddle arm when an object stops the paddles: Brazo de paleta cuando un objeto para las paletas
Restart within the drive's torque limit: Rearranque dentro del límite de par del variador
Running torque at the top of the speed dial: Par de marcha con el selector de velocidad al máximo
Running torque, of the torque to lift the swept salt: Par de marcha, sobre el par para levantar la sal barrida
Starting torque of a chopper: Par de arranque de un picador
Stroke time of a gate: Tiempo de carrera de una compuerta
Time constant of the lumps with one chopper: Constante de tiempo de los terrones con un picador
Time for which the choppers run; presets its dial: Tiempo de marcha de los picadores; preajusta su selector
Torque of a buried chopper at speed: Par de un picador enterrado en marcha
Torque to turn the empty rotor: Par para girar el rotor vacío
Turns in which the unmixed share falls to 1/e: Vueltas en que la parte sin mezclar baja a 1/e
Wall of a leg's pipe: Pared del tubo de una pata
a faster screw: un tornillo más rápido
a larger outlet: una salida mayor
a longer chop: un picado más largo
a lower speed: una velocidad menor
a slower screw: un tornillo más lento
