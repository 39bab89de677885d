# Spanish for the agitator. Translated by a language model; no native speaker has reviewed it.
Tank agitator: Agitador de depósito
"Drive: run": "Variador: marcha"
"Inlet valve: open": "Válvula de entrada: abrir"
"Drain valve, to the product line: open": "Válvula de vaciado, a la línea de producto: abrir"
Dosing pump: Bomba dosificadora
"Yellow lamp: high vibration": "Piloto amarillo: vibración alta"
"Drive: speed of the impeller": "Variador: velocidad del rodete"
"Step: 0 none, 1 fill, 2 dose, 3 mix, 4 drain": "Paso: 0 ninguno, 1 llenado, 2 dosificación, 3 mezcla, 4 vaciado"
Drive is turning the motor: El variador mueve el motor
Drive has reached its reference: El variador ha alcanzado su consigna
Drive is at its torque limit: El variador está en su límite de par
Inlet valve fully open: Válvula de entrada abierta del todo
Inlet valve shut: Válvula de entrada cerrada
Drain valve fully open: Válvula de vaciado abierta del todo
Drain valve shut: Válvula de vaciado cerrada
Level below the high switch; a broken wire stops filling: Nivel bajo el detector alto; un cable roto detiene el llenado
Jog the agitator: Agitador
Jog the inlet valve: Válvula de entrada
Jog the drain valve: Válvula de vaciado
Jog the dosing pump: Bomba dosificadora
Liquid level: Nivel de líquido
Speed of the impeller shaft: Velocidad del eje del rodete
Shaft vibration, RMS: Vibración del eje, eficaz
Lower bearing: Rodamiento inferior
Batch level: Nivel del lote
Critical speed, the middle of the skip band: Velocidad crítica, centro de la banda prohibida
Dosing time: Tiempo de dosificación
Mixing time, after the dose: Tiempo de mezcla, tras la dosis
The shaft vibrates too much: El eje vibra demasiado
The impeller is out of balance, or the speed is near the critical speed.: El rodete está desequilibrado, o la velocidad está cerca de la crítica.
The shaft may bend or crack.: El eje puede doblarse o agrietarse.
Check the speed against the skip band. Lock out and inspect the impeller.: Compare la velocidad con la banda prohibida. Bloquee la máquina e inspeccione el rodete.
Vibration high: Vibración alta
The machine will trip at 7.1 mm/s.: La máquina se disparará a 7,1 mm/s.
Lower the speed, and have the impeller inspected after this batch.: Baje la velocidad y haga inspeccionar el rodete tras este lote.
The impeller has stalled: El rodete se ha calado
Something is caught in the impeller, or the batch has thickened.: Hay algo atrapado en el rodete, o el lote se ha espesado.
Lock out and inspect the impeller.: Bloquee la máquina e inspeccione el rodete.
The shaft does not follow the motor: El eje no sigue al motor
The impeller takes too little torque: El rodete absorbe muy poco par
The impeller has come off, or it is turning in air.: El rodete se ha soltado, o gira en el aire.
The level is too low to stir: El nivel es demasiado bajo para agitar
The tank leaks, or the batch level is set too low.: El depósito fuga, o la consigna de nivel es demasiado baja.
The impeller draws air and shakes the shaft.: El rodete aspira aire y sacude el eje.
The level is too high: El nivel es demasiado alto
A valve did not reach its position: Una válvula no llegó a su posición
The level does not move with a valve open: El nivel no cambia con una válvula abierta
The supply has failed, the drain is blocked, or the level transmitter is stuck.: Ha fallado el suministro, el vaciado está obstruido o el transmisor de nivel está atascado.
Look at the level in the tank before you start again.: Mire el nivel del depósito antes de volver a arrancar.
The level changed while mixing: El nivel cambió durante la mezcla
A valve passes, or the level transmitter drifts.: Una válvula fuga, o el transmisor de nivel deriva.
The lower bearing is too hot: El rodamiento inferior está demasiado caliente
Level below the high switch: Nivel bajo el detector alto
Both valves are shut, or meant to be open: Las dos válvulas están cerradas, o deben estar abiertas
The bearing is below 80 °C: El rodamiento está por debajo de 80 °C
Impeller speed: Vel. del rodete
Liquid has washed the grease out of the bearing: El líquido ha lavado la grasa del rodamiento
Weak, unmixed or aerated liquid was drained: Se vació líquido diluido, sin mezclar o aireado
The product line is contaminated: La línea de producto está contaminada
The turbine ran in the liquid's surface: El rodete giró en la superficie del líquido
The pounding has doubled the run-out: El golpeteo ha duplicado la excentricidad
The shaft ran on with heavy vibration: El eje siguió girando con fuerte vibración
The gear teeth are stripped: Los dientes del engranaje están barridos
The shaft was stressed past its yield point: El eje superó su límite elástico
The shaft is bent: El eje está doblado
A cracked shaft was run until it broke: Un eje agrietado giró hasta romperse
Shaft and turbine lie in the tank: El eje y el rodete han caído al depósito
Fill: Llenado
Dose: Dosis
Drain: Vaciado
Batch level set: Consigna de nivel
Lowest level for stirring: Mínimo para agitar
Level: Nivel
Agitator: Agitador
Water: Agua
Inlet valve: Válvula de entrada
Concentrate: Concentrado
Drain valve: Válvula de vaciado
Product line: Línea de producto
Drive and shaft: Variador y eje
Vibration lamp HL1: Piloto de vibración HL1
High vibration: Vibración alta
Critical speed set: Vel. crítica ajustada
Skip band: Banda prohibida
only {share} % of concentrate: solo un {share} % de concentrado
"{share} % of it unmixed": un {share} % sin mezclar
air beaten into it: aire batido
Liquid still came with the tank full to its brim: Siguió entrando líquido con el depósito lleno hasta el borde
The turbine ran at {speed} rpm with the level at {level} m: El rodete giró a {speed} rpm con el nivel a {level} m
The shaft shook at {vibration} mm/s at {speed} rpm; its critical speed is {critical} rpm: El eje vibró a {vibration} mm/s a {speed} rpm; su velocidad crítica es {critical} rpm
The stress at the lower bearing was {stress} MPa: La tensión en el rodamiento inferior fue de {stress} MPa
The crack at the lower bearing grew right through: La grieta junto al rodamiento inferior atravesó el eje
"{volume} L was drained with {defect}": Se vaciaron {volume} L con {defect}
Start up for a gentle batch: Arranque para un lote delicado
The tank is partly filled, and the mode selector was left at manual.: El depósito está a medio llenar y el selector de modo quedó en manual.
This product foams, so the order calls for 200 rpm. Set that before you start.: Este producto hace espuma, así que la orden pide 200 rpm. Ajústelo antes de arrancar.
Set the speed to 200 rpm: Ajustar la velocidad a 200 rpm
Fill the tank and start dosing: Llenar el depósito y empezar a dosificar
The agitator stops by itself: El agitador se para solo
Recover from a buried turbine: Recuperación de una turbina enterrada
Solids have settled around the turbine. It stalled, and the agitator has tripped.: Se han depositado sólidos alrededor de la turbina. Se ha calado y el agitador se ha disparado.
The solids can be dug out with the tank full. There is no need to pump the batch away.: Los sólidos se pueden sacar con el depósito lleno. No hace falta tirar el lote.
It is free now: Ya gira libre
"{volume} L went to waste": "{volume} L fueron a residuos"
The tank is empty: El depósito está vacío
The turbine was buried in solids: La turbina estaba enterrada en sólidos
The turbine was free: La turbina estaba libre
A thinner shaft has been fitted: Se ha montado un eje más delgado
A longer shaft has been fitted: Se ha montado un eje más largo
The drain leaks, so the level sinks past the turbine: El desagüe fuga y el nivel baja de la turbina
The turbine has lost a blade: La turbina ha perdido un álabe
The turbine is fouled: La turbina tiene incrustaciones
The batch is viscous: El lote es viscoso
The batch is dense: El lote es denso
Solids have settled around the turbine: Se han depositado sólidos alrededor de la turbina
The coupling slips on the shaft: El acoplamiento patina en el eje
The turbine has dropped off the shaft: La turbina se ha caído del eje
The baffles are missing: Faltan los deflectores
The lower bearing is worn: El rodamiento inferior está desgastado
The shaft has a fatigue crack at the lower bearing: El eje tiene una grieta de fatiga en el rodamiento inferior
The level transmitter is stuck at its last reading: El transmisor de nivel está congelado en su última lectura
The inlet valve is stuck where it stands: La válvula de entrada está agarrotada donde está
Pump the tank out to waste: Bombear el depósito a residuos
Dig the solids out from around the turbine: Sacar los sólidos de alrededor de la turbina
True level of the liquid: Nivel real del líquido
Liquid in the tank: Líquido en el depósito
Liquid and concentrate put in, with what the tank held at power-up: Líquido y concentrado añadidos, con el contenido inicial del depósito
Product drained off specification, or into a contaminated line, in all: Producto vaciado fuera de especificación, o a una línea contaminada, en total
Liquid spilled, splashed out or dumped in all: Líquido derramado, salpicado o desechado en total
How well the batch is blended; 95 is good enough: Grado de mezcla del lote; 95 es suficiente
Concentrate in the batch, by volume: Concentrado en el lote, en volumen
Power that the turbine puts into the liquid: Potencia que la turbina entrega al líquido
Reynolds number of the turbine: Número de Reynolds de la turbina
First critical speed of the shaft as it now is: Primera velocidad crítica del eje en su estado actual
Whirl amplitude at the turbine: Amplitud de la órbita en la turbina
Stress in the shaft at the lower bearing: Tensión en el eje en el rodamiento inferior
of the diameter: del diámetro
times the overhang: veces el voladizo
Pa·s more: Pa·s más
times the density: veces la densidad
times its run-out and friction: veces su excentricidad y rozamiento
of the section: de la sección
Density of the liquid: Densidad del líquido
Mixing speed; presets its dial: Velocidad de agitación; preajusta su selector
Diameter of the turbine: Diámetro del rodete
Dynamic viscosity of the liquid: Viscosidad dinámica del líquido
Turbulent power number, from the simulated flow's torque: Número de potencia turbulento, según el par del flujo simulado
Motor power wanted, of the turbine's power: Potencia exigida al motor, sobre la del rodete
Torque in liquid at rest, of the steady torque: Par con el líquido en reposo, sobre el par estable
Friction of the bearings and seal: Rozamiento de los rodamientos y el sello
Working speed below the first critical speed: Velocidad de trabajo por debajo de la primera crítica
Diameter of the solid shaft: Diámetro del eje macizo
Modulus of the shaft's steel: Módulo elástico del acero del eje
Overhang below the lower bearing: Voladizo bajo el rodamiento inferior
Density of the shaft's steel: Densidad del acero del eje
Mass of the turbine, as built: Masa del rodete construido
a shorter shaft: un eje más corto
Deflection of the shaft's tip: Flecha en el extremo del eje
Most that the shaft's tip may bend: Flecha máxima admisible en el extremo del eje
Static stress in the shaft: Tensión estática en el eje
Yield strength of the shaft's steel: Límite elástico del acero del eje
Fatigue of the shaft: Fatiga del eje
Tensile strength of the shaft's steel: Resistencia a la tracción del acero del eje
The liquid lies still: El líquido está quieto
Liquid on the floor: Líquido en el suelo
The drain drips: El desagüe gotea
The shaft whips about: El eje da latigazos
The motor outruns the shaft: El motor gira más que el eje
Sediment covers the bottom: El fondo está cubierto de poso
Level high enough for stirring: Nivel suficiente para agitar
The drive has stopped: El variador está parado
Height of the tank: Altura del tanque
Height of the turbine above the bottom: Altura de la turbina sobre el fondo
Tighten the coupling: Apretar el acoplamiento
The clamp bolts are tight: Los tornillos de apriete están firmes
Wash the turbine down: Lavar la turbina
The blades are bright: Las palas están limpias
Look at the turbine: Mirar la turbina
There is nothing on the end of the shaft: No hay nada en el extremo del eje
The shaft disappears into a bed of sludge: El eje se hunde en un lecho de lodo
Three blades and a stub are on the hub: En el cubo hay tres palas y un muñón
Four blades are on the hub: En el cubo hay cuatro palas
A thick crust covers them: Las cubre una costra gruesa
The shaft is scored where it enters the hub: El eje está rayado donde entra en el cubo
Look at the shaft and its lower bearing: Mirar el eje y su rodamiento inferior
The shaft rocks in the bearing: El eje baila en el rodamiento
The shaft has no play: El eje no tiene holgura
A fine line runs round it, just below: Justo debajo lo rodea una línea fina
Look at the drain: Mirar el desagüe
Liquid runs in the sight glass: Corre líquido por la mirilla
Nothing runs in the sight glass: No corre nada por la mirilla
The turbine is still turning: La turbina sigue girando
Compare the drive's speed with the turbine's speed, and look at the torque and the vibration, just before the trip.: Compare la velocidad del variador con la de la turbina, y mire el par y la vibración, justo antes del disparo.
Gender of Tank agitator: masculine
Batch below the high-level switch: Lote por debajo del interruptor de nivel alto
Drive ramp between rest and the top speed: Rampa del variador entre el reposo y la velocidad máxima
Drive torque limit, of rated torque: Límite de par del variador, sobre el par nominal
Flow of the dosing pump: Caudal de la bomba dosificadora
Flow through the open drain: Caudal por el desagüe abierto
Flow through the open inlet: Caudal por la entrada abierta
Heat in the bearing and seal: Calor en el rodamiento y el sello
Height of the high-level switch: Altura del interruptor de nivel alto
Inertia of the motor: Inercia del motor
Inertia of the turbine, shaft and coupling: Inercia de la turbina, el eje y el acoplamiento
Inside diameter of the tank: Diámetro interior del tanque
Least concentrate in a good batch, by volume: Mínimo de concentrado en un buen lote, en volumen
Level of a batch; presets the level dial: Nivel de un lote; preajusta el selector de nivel
Liquid over the turbine: Líquido sobre la turbina
Offset of the rotor's centre of mass: Excentricidad del centro de masas del rotor
Running torque at the top speed: Par de marcha a la velocidad máxima
Strength of a batch: Concentración de un lote
Stress in the shaft when solids stall the turbine: Tensión en el eje cuando los sólidos calan la turbina
Stroke of a valve: Carrera de una válvula
Stroke time of a valve: Tiempo de carrera de una válvula
The drive's top speed at the shaft: Velocidad máxima del variador, en el eje
Time for which the pump doses; presets its dial: Tiempo de dosificación; preajusta su selector
Time to blend a batch: Tiempo para mezclar un lote
Torque to follow the ramp: Par para seguir la rampa
Vibration at the highest speed that the controller allows: Vibración a la mayor velocidad que permite el controlador
a finer balance: un equilibrado más fino
a higher turbine, on a shorter shaft: una turbina más alta, con un eje más corto
a larger drain: un desagüe mayor
a larger inlet: una entrada mayor
a larger pump: una bomba mayor
a lighter seal: un sello más suave
a longer dose: una dosis más larga
a longer ramp: una rampa más larga
a lower top speed: una velocidad máxima menor
torque limit: límite de par
