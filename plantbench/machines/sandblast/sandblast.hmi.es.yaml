# Spanish for the sandblast. Translated by a language model; no native speaker has reviewed it.
Sandblast station: Estación de granallado
Compressor contactor: Contactor del compresor
Extractor fan contactor: Contactor del extractor
Blast wheel contactor: Contactor de la turbina
Grit valve, from the hopper to the diverter: Válvula de granalla, de la tolva al desviador
Air valve of the gun: Válvula de aire de la pistola
"Green lamp: the wheel is at rest and the door may be opened": "Piloto verde: turbina parada, se puede abrir la puerta"
"Pressure switch at the gate's valve: above its set point": "Presostato de la válvula de la compuerta: por encima de su ajuste"
Compressor overload relay not tripped: Relé térmico del compresor sin disparar
Fan overload relay not tripped: Relé térmico del extractor sin disparar
Wheel overload relay not tripped: Relé térmico de la turbina sin disparar
Cabinet door closed: Puerta de la cabina cerrada
Diverter set to the gun, not the wheel: Desviador hacia la pistola, no la turbina
Dead-man handle of the gun held: Mando de hombre muerto apretado
Jog the compressor: Compresor
Jog the fan: Extractor
Jog the wheel: Turbina
Receiver pressure: Presión del calderín
Extraction flow: Caudal de extracción
Blast wheel speed: Velocidad de la turbina
Blast wheel motor current: Corriente del motor de la turbina
Cabinet door open with the wheel in use: Puerta de la cabina abierta con la turbina en uso
The cabinet door is open, or its switch has failed.: La puerta de la cabina está abierta, o su interruptor ha fallado.
The wheel throws grit until it has come to rest.: La turbina lanza granalla hasta que se detiene.
Keep clear of the opening. Close the door, then press Reset and Start.: Aléjese de la abertura. Cierre la puerta y pulse Rearme y Marcha.
Air pressure too low: Presión de aire demasiado baja
The feed gate may not move, and the gun loses its force.: La compuerta puede no moverse, y la pistola pierde fuerza.
Listen for a leak, and check that the compressor raises the pressure.: Busque una fuga de oído y compruebe que el compresor sube la presión.
Too little dust extraction: Extracción de polvo insuficiente
Dust escapes from the cabinet.: Sale polvo de la cabina.
The blast wheel is too slow: La turbina va demasiado lenta
The wheel is choked with grit, or its drive has failed.: La turbina está ahogada de granalla, o su accionamiento ha fallado.
More grit would choke the wheel.: Más granalla ahogaría la turbina.
Lock out and clear the wheel.: Bloquee la máquina y despeje la turbina.
No grit is reaching the wheel: No llega granalla a la turbina
The work is not being blasted.: La pieza no se está granallando.
Compressor overload relay tripped: Relé térmico del compresor disparado
The motor has drawn too much current for too long.: El motor ha consumido demasiada corriente durante demasiado tiempo.
Fan overload relay tripped: Relé térmico del extractor disparado
Wheel overload relay tripped: Relé térmico de la turbina disparado
Dust extraction is falling: La extracción de polvo está bajando
The filter is filling with dust.: El filtro se está llenando de polvo.
Blasting will stop below 2000 m³/h.: El granallado se parará por debajo de 2000 m³/h.
Have the filter cleaned at the next stop.: Haga limpiar el filtro en la próxima parada.
Receiver pressure high: Presión del calderín alta
The compressor does not cut out.: El compresor no se desconecta.
The safety valve will lift.: La válvula de seguridad abrirá.
Stop the machine. Lock out and call maintenance.: Pare y bloquee la máquina. Avise a mantenimiento.
Door closed, or the gun selected: Puerta cerrada, o pistola seleccionada
Wheel current: Corriente de la turbina
The wheel threw grit through the open door: La turbina lanzó granalla por la puerta abierta
The gun blew with nobody holding its dead-man handle: La pistola sopló sin nadie en el mando de hombre muerto
The whipping hose has burst: La manguera suelta ha reventado
Grit was fed to a wheel that was not turning: Se alimentó granalla a una turbina que no giraba
The wheel's housing is packed solid: La carcasa de la turbina está compactada
Dust was made faster than it was extracted: Se generó más polvo del que se extraía
Dust has caked the duct half shut: El polvo ha medio cegado el conducto
The compressor ran until the safety valve lifted: El compresor funcionó hasta abrir la válvula de seguridad
The safety valve's seat leaks: El asiento de la válvula de seguridad fuga
Low air: Poco aire
Air on: Con aire
Diverter: Desviador
Wheel: Turbina
Gun: Pistola
Blast wheel: Turbina
Wheel speed: Vel. de turbina
Door: Puerta
Wait: Espere
At rest: En reposo
Cyclone: Ciclón
Fan: Extractor
Extraction: Extracción
Compressor: Compresor
Receiver: Calderín
Dead-man: Hombre muerto
The compressor ran on at {pressure} bar: El compresor siguió a {pressure} bar
a full cyclone bin: el bidón del ciclón lleno
"{flow} m³/h of extraction": "{flow} m³/h de extracción"
Blasting went on with {reason}: El granallado siguió con {reason}
"{mass} kg ran into the wheel at {speed} rpm": Entraron {mass} kg en la turbina a {speed} rpm
The wheel was fed at {speed} rpm with the door open: Se alimentó la turbina a {speed} rpm con la puerta abierta
The gun's air stayed on for a second without the dead-man handle: El aire de la pistola siguió un segundo sin el mando de hombre muerto
Start up after loading the cabinet: Arranque tras cargar la cabina
A new load is in the cabinet. The door is still open, and the isolator is locked out.: Hay una carga nueva en la cabina. La puerta sigue abierta y el seccionador está bloqueado.
Close the door: Cerrar la puerta
The blasting stops by itself: El granallado se para solo
The wheel draws more current while it throws grit. Look at that, the airflow and the air pressure.: La turbina consume más mientras lanza granalla. Mire su corriente, el caudal y la presión del aire.
Recover from an emergency stop: Recuperación de una parada de emergencia
A colleague saw dust coming out of the cyclone, and pressed the emergency stop. Its bin is full.: Un compañero vio salir polvo del ciclón y pulsó la parada de emergencia. Su depósito de polvo está lleno.
Remove the cause of the dust: Eliminar la causa del polvo
The bin is emptied from outside, under Field actions.: El depósito de polvo se vacía desde fuera, en Acciones de campo.
Deal with the cause before you release the emergency stop.: Resuelva la causa antes de liberar la parada de emergencia.
No overload relay had tripped: No se había disparado ningún relé térmico
The bin held {mass} kg of dust: En el depósito había {mass} kg de polvo
Grit is in the gate's guides: Hay granalla en las guías de la compuerta
The coil of the gate's valve is burnt out: La bobina de la válvula de la compuerta está quemada
The gate seizes when it is fully open: La compuerta se agarrota al abrirse del todo
Something lodges under the gate when it next opens: Algo se mete bajo la compuerta la próxima vez que abra
The gate's air regulator has sagged: El regulador de aire de la compuerta ha perdido presión
The two hoses of the gate's cylinder are swapped: Los dos tubos del cilindro de la compuerta están cruzados
The compressor has seized: El compresor se ha gripado
An air hose has burst: Ha reventado una manguera de aire
The gun's air jet is worn: El inyector de aire de la pistola está desgastado
Damp grit has bridged in the discharge hopper: La granalla húmeda ha formado bóveda en la tolva de descarga
The gun's grit hose is blocked: La manguera de granalla de la pistola está obstruida
The way from the hopper through the diverter is stuck open: El paso de la tolva por el desviador está agarrotado abierto
The coil of the fan's contactor is open: La bobina del contactor del ventilador está cortada
The duct is blocked: El conducto está obstruido
The cyclone's bin is full, and nobody empties it: El depósito de polvo del ciclón está lleno y nadie lo vacía
The screen is torn, and passes fines and oversize: La criba está rota y deja pasar finos y gruesos
Reset the overload relays: Rearmar los relés térmicos
Dig out the blast wheel: Vaciar la turbina
Empty the cyclone's bin: Vaciar el depósito de polvo del ciclón
Sound grit that has struck the work in all: Granalla buena que ha golpeado la pieza en total
Fines in the grit in circulation: Finos en la granalla en circulación
Dust in the air at the work: Polvo en el aire junto a la pieza
as a friction coefficient: como coeficiente de rozamiento
of its setting: de su ajuste
times its bore: veces su diámetro
of its area: de su sección
Power of the fan's motor: Potencia del motor del ventilador
Flow at the duty point: Caudal en el punto de trabajo
Loss in hood, duct and cyclone at that flow: Pérdida en campana, conducto y ciclón con ese caudal
Fan efficiency: Rendimiento del ventilador
Fan motor rated power: Potencia nominal del motor del ventilador
Setting of the fan's overload relay: Ajuste del relé térmico del ventilador
Fan relay setting, turned up to keep 3 hp running: Ajuste del relé del ventilador, subido para que aguanten los 3 hp
Power of the compressor's motor: Potencia del motor del compresor
Setting of the gun's regulator: Ajuste del regulador de la pistola
Air pressure at the site: Presión atmosférica del lugar
Delivery of standard air: Caudal de aire normal
Isentropic efficiency of the compressor: Rendimiento isentrópico del compresor
Compressor motor rated power: Potencia nominal del motor del compresor
Delivery of the compressor: Caudal del compresor
Bore of the gun's air jet: Diámetro del inyector de aire de la pistola
a larger compressor: un compresor mayor
a smaller jet: un inyector menor
Power of the wheel's motor: Potencia del motor de la turbina
Grit to the wheel: Granalla a la turbina
Speed of the grit as it leaves the wheel: Velocidad de la granalla al salir de la turbina
Wheel motor rated power: Potencia nominal del motor de la turbina
less grit: menos granalla
Impact at the end of the gate's stroke: Impacto al final de la carrera de la compuerta
Gate cylinder stroke: Carrera del cilindro de la compuerta
Gate stroke time, set by the exhaust throttles: Tiempo de carrera, fijado por los reguladores de escape
Energy that the gate cylinder's cushions take: Energía que absorbe la amortiguación del cilindro
a slower stroke: una carrera más lenta
cushions that take: amortiguación para
Bending of the gate plate: Flexión de la placa de la compuerta
Thickness of the gate plate: Espesor de la placa de la compuerta
Loss in the gun's hose: Pérdida en la manguera de la pistola
Length of the gun's air hose: Longitud de la manguera de aire de la pistola
Bore of the gun's air hose: Diámetro interior de la manguera de aire de la pistola
hose: manguera
Draught at the work: Aspiración en la pieza
the work is more than 1.5 mouth diameters from the hood: la pieza está a más de 1,5 diámetros de boca de la campana
Draught at the work that catches its dust: Velocidad de captura del polvo en la pieza
Distance from the hood to the work: Distancia de la campana a la pieza
a nearer hood: una campana más cercana
Inlet velocity of the cyclone: Velocidad de entrada al ciclón
Diameter of the cyclone's body: Diámetro del cuerpo del ciclón
a larger cyclone: un ciclón mayor
"{motor}: The overload relay had not tripped": "{motor}: el relé térmico no se había disparado"
"{motor}: The overload relay is reset": "{motor}: el relé térmico está rearmado"
"{motor}: The overload relay is still too hot to reset": "{motor}: el relé térmico aún está demasiado caliente para rearmarlo"
The wheel was packed with grit: La turbina estaba llena de granalla
The wheel was clear: La turbina estaba libre
The air is thick with dust: El aire está lleno de polvo
The wheel is packed with grit: La turbina está llena de granalla
Air hisses from a hose: Una manguera pierde aire
The dust bin is brim-full: El cubo de polvo rebosa
Waiting because the gun's handle is not held: En espera porque nadie sujeta la maneta de la pistola
The extraction is running: La aspiración funciona
The gun is selected: La pistola está seleccionada
Bore of the duct: Diámetro interior del conducto
Length of the duct: Longitud del conducto
Rod out the discharge hopper: Desatascar con varilla la tolva de descarga
The grit runs freely: La granalla corre libremente
Clean out the extraction duct: Limpiar el conducto de extracción
The duct is clear: El conducto está despejado
Replace the air hose: Cambiar la manguera de aire
A new hose is on: Hay una manguera nueva
Set the gate's air regulator: Ajustar el regulador de aire de la compuerta
The regulator is at its mark: El regulador está en su marca
The regulator is below its mark: El regulador está por debajo de su marca
Look at the air lines: Mirar las líneas de aire
One hose is split along its side: Una manguera está rajada por un lado
The hoses are whole: Las mangueras están enteras
Look into the extraction duct: Mirar en el conducto de extracción
A cake of dust fills much of the duct: Una costra de polvo ocupa buena parte del conducto
The coil of KM3 is scorched: La bobina de KM3 está chamuscada
The blast wheel is still turning: La turbina sigue girando
The fan or the compressor is still turning: El extractor o el compresor siguen girando
A leak, a worn nozzle, a sagging regulator or a failed compressor.: Una fuga, una boquilla gastada, un regulador que cede o un compresor averiado.
The duct is blocked or the cyclone's bin is full, or the fan has failed.: El conducto está obstruido o el depósito del ciclón está lleno, o el extractor ha fallado.
Do not blast. Lock out and check the duct, the bin and the fan.: No granalle. Bloquee y revise el conducto, el depósito y el extractor.
The grit does not leave the hopper, or the hopper is empty with its low switch stuck.: La granalla no sale de la tolva, o la tolva está vacía con su detector bajo atascado.
Look into the hopper. Lock out before you work in it.: Mire en la tolva. Bloquee antes de trabajar en ella.
Gender of Sandblast station: feminine
Extraction above the controller's limit: Extracción por encima del límite del controlador
Fan's relay above the running current: Relé del ventilador por encima de la corriente de marcha
Friction of the belt on the lagged head pulley: Rozamiento de la banda en la polea de cabeza revestida
Gate at the lowest pressure that the controller allows: Compuerta con la menor presión que permite el controlador
Grip of the belt on the head pulley: Agarre de la banda en la polea de cabeza
Grit that the gun sucks at 6.2 bar: Granalla que aspira la pistola a 6,2 bar
Inertia of the fan and its motor: Inercia del ventilador y su motor
Inertia of the wheel and its motor: Inercia de la turbina y su motor
Low-air switch below the working pressure: Presostato de aire bajo por debajo de la presión de trabajo
Main beam of the extractor's frame: Viga principal del bastidor del extractor
Receiver volume: Volumen del calderín
Room in the cyclone's bin: Espacio en el depósito del ciclón
Run-up time of the fan: Tiempo de arranque del ventilador
Run-up time of the wheel: Tiempo de arranque de la turbina
Safety valve above the cut-out: Válvula de seguridad por encima de la presión de corte
Set point of the low-air switch: Consigna del presostato de aire bajo
Setting of the safety valve: Tarado de la válvula de seguridad
Share of the broken grit that becomes dust: Parte de la granalla rota que se hace polvo
Share of the dust that the cyclone catches: Parte del polvo que retiene el ciclón
Share of the grit that one pass breaks: Parte de la granalla que se rompe en una pasada
Slack-side tension, set by the take-ups: Tensión del ramal flojo, fijada por los tensores
Starts of the compressor's motor: Arranques del motor del compresor
Suction of the gun: Succión de la pistola
Time for one trip: Tiempo de un viaje
Time to raise air from an empty receiver: Tiempo para tener aire con el calderín vacío
a larger receiver: un calderín mayor
a smaller receiver: un calderín menor
a wider duct: un conducto más ancho
flow of the extraction: caudal de extracción
more frequent rounds: rondas más frecuentes
setting of the low-air switch: ajuste del presostato de aire bajo
tighter take-ups: tensores más apretados
