# Spanish for the shredder. Translated by a language model; no native speaker has reviewed it.
Twin-shaft shredder: Trituradora de dos ejes
Forward contactor: Contactor de avance
Reverse contactor: Contactor de retroceso
Star contactor: Contactor de estrella
Delta contactor: Contactor de triángulo
Infeed conveyor: Cinta de alimentación
"Yellow lamp: clearing a jam": "Piloto amarillo: desatascando"
Forward contactor closed: Contactor de avance cerrado
Reverse contactor closed: Contactor de retroceso cerrado
Star contactor closed: Contactor de estrella cerrado
Delta contactor closed: Contactor de triángulo cerrado
"Torque switch: above its set point": "Limitador de par: por encima de su ajuste"
Overload relay not tripped: Relé térmico sin disparar
Main breaker closed: Interruptor general cerrado
Hopper guard closed: Resguardo de la tolva cerrado
Jog forward: Avance
Jog in reverse: Retroceso
Motor line current: Corriente de línea del motor
Motor speed, negative in reverse: Velocidad del motor, negativa en retroceso
Motor torque, filtered: Par del motor, filtrado
Rotor speed, negative in reverse: Velocidad del rotor, negativa en retroceso
Hopper guard open: Resguardo de la tolva abierto
The hopper guard is open, or its switch has failed.: El resguardo de la tolva está abierto, o su interruptor ha fallado.
Power to the motor and the conveyor is cut. The rotors coast for up to 12 s.: El motor y la cinta quedan sin tensión. Los rotores giran por inercia hasta 12 s.
Keep clear of the rotors. Close the guard, then press Reset and Start.: Aléjese de los rotores. Cierre el resguardo y pulse Rearme y Marcha.
Main breaker tripped: Interruptor general disparado
A short circuit between contactors, or a burnt motor winding.: Un cortocircuito entre contactores, o un devanado quemado.
The motor has no supply.: El motor no tiene alimentación.
Do not close the breaker again. Lock out and call maintenance.: No vuelva a cerrar el interruptor. Bloquee la máquina y avise a mantenimiento.
Overload relay tripped: Relé térmico disparado
The motor has drawn too much current for too long, from a heavy load, many starts or a lost phase.: El motor ha consumido demasiada corriente durante demasiado tiempo, por carga alta, muchos arranques o falta de una fase.
A contactor did not follow its coil: Un contactor no ha seguido a su bobina
The motor may run with no command, and the next start could short the supply.: El motor puede girar sin orden, y el próximo arranque podría causar un cortocircuito.
Compare command and feedback on KM1 to KM4. Lock out and call maintenance.: Compare orden y confirmación de KM1 a KM4. Bloquee la máquina y avise a mantenimiento.
The motor did not reach speed in star: El motor no alcanzó la velocidad en estrella
The chamber is packed, a phase is lost or the supply is low.: La cámara está compactada, falta una fase o la tensión es baja.
Each further attempt heats the motor.: Cada nuevo intento calienta el motor.
Lock out and look in the chamber. Dig it out before you start again.: Bloquee la máquina y mire la cámara. Vacíela antes de volver a arrancar.
Still jammed after three reversals: Sigue atascada tras tres inversiones
Something that the blades cannot cut is in the chamber, or the feed is far too heavy.: Hay algo en la cámara que las cuchillas no pueden cortar, o la alimentación es excesiva.
Starting again could break the blades.: Volver a arrancar podría romper las cuchillas.
Lock out and dig out the chamber, then press Reset and Start.: Bloquee la máquina y vacíe la cámara; después pulse Rearme y Marcha.
The rotor is slower than the motor: El rotor va más lento que el motor
The belts are slack, glazed or broken.: Las correas están flojas, cristalizadas o rotas.
Slipping belts burn, and the feed packs the chamber.: Las correas que patinan se queman, y el material compacta la cámara.
Lock out and have the belts tightened or replaced.: Bloquee la máquina y haga tensar o cambiar las correas.
The motor lost speed in delta: El motor perdió velocidad en triángulo
A jam that the torque switch did not catch, or a low supply.: Un atasco que el limitador de par no detectó, o tensión baja.
A stalled motor overheats within seconds.: Un motor calado se sobrecalienta en segundos.
Lock out, dig out the chamber and have the torque switch checked.: Bloquee la máquina, vacíe la cámara y haga revisar el limitador de par.
The current is too high for the torque: La corriente es demasiado alta para el par
A lost phase, a low supply, or a torque sensor that reads too little.: Falta una fase, la tensión es baja o el sensor de par mide de menos.
The winding overheats.: El devanado se sobrecalienta.
Have the supply and the torque sensor checked before you start again.: Haga revisar la alimentación y el sensor de par antes de volver a arrancar.
Over-torque, the rotors are jammed: Exceso de par, rotores atascados
Scrap is wedged between the blades, or too much is being fed.: Hay material encajado entre las cuchillas, o se alimenta demasiado.
The controller reverses to free it. Repeated jams lock the machine out.: El controlador invierte el giro para liberarlo. Los atascos repetidos enclavan la máquina.
Watch the reversal. If it jams again, stop and look for metal in the feed.: Vigile la inversión. Si vuelve a atascarse, pare y busque metal en el material.
Motor current high: Corriente del motor alta
The feed is too heavy, the blades are blunt or the discharge is blocked.: Se alimenta demasiado, las cuchillas están desafiladas o la descarga está obstruida.
The overload relay will trip.: El relé térmico se disparará.
Reduce the feed and check the discharge.: Reduzca la alimentación y revise la descarga.
The contactors follow their coils: Los contactores siguen a sus bobinas
Motor torque: Par del motor
Motor speed: Velocidad del motor
Rotor speed: Velocidad del rotor
Shredder motor: Motor de la trituradora
Star with delta, or forward with reverse: Estrella con triángulo, o avance con retroceso
The main breaker has tripped: El interruptor general se ha disparado
The motor was reversed while it was turning: Se invirtió el motor mientras giraba
The belts are glazed and slip sooner: Las correas están cristalizadas y patinan antes
The winding passed its thermal limit: El devanado superó su límite térmico
The burnt winding has tripped the breaker: El devanado quemado ha disparado el interruptor
Scrap was fed onto a rotor that was not cutting: Se alimentó material sobre un rotor que no cortaba
The chamber is packed solid: La cámara está compactada
The hopper was fed past its brim: La tolva se llenó por encima del borde
Scrap has bridged the hopper, and the feed spills: El material ha formado bóveda en la tolva y la alimentación se derrama
The belts slipped until they burnt: Las correas patinaron hasta quemarse
The belts have parted: Las correas se han roto
The teeth took more energy or torque than they can bear: Los dientes recibieron más energía o par del que soportan
Teeth are missing from the blades: A las cuchillas les faltan dientes
Forward: Avance
Reverse: Retroceso
Star: Estrella
Delta: Triángulo
Torque switch: Limitador de par
Shredder: Trituradora
Cutting: Cortando
Reversing: En retroceso
Guard SQ1: Resguardo SQ1
Jam lamp HL1: Piloto de atasco HL1
Clearing a jam: Desatascando
Blows on steel put {energy} kJ into the teeth: Los golpes contra el acero dejaron {energy} kJ en los dientes
The drive forced {torque} N·m on the jammed teeth: El accionamiento forzó {torque} N·m sobre los dientes atascados
"{way} closed with the motor at {speed} rpm the other way": "{way} cerró con el motor a {speed} rpm en sentido contrario"
"{mass} kg was fed while the rotor was not cutting": Se alimentaron {mass} kg mientras el rotor no cortaba
The feed ran on with {mass} kg in the hopper: La alimentación siguió con {mass} kg en la tolva
The motor ran on in slipping belts: El motor siguió girando con las correas patinando
Start up after a blade change: Arranque tras un cambio de cuchillas
The night shift changed the blades. They left the hopper guard open and the isolator locked out.: El turno de noche cambió las cuchillas. Dejaron el resguardo de la tolva abierto y el seccionador bloqueado.
Close the guard: Cerrar el resguardo
The shredder stops by itself: La trituradora se para sola
Recover from a jam: Recuperación de un atasco
The shredder reversed three times, could not free itself, and has tripped.: La trituradora retrocedió tres veces, no logró liberarse y se ha disparado.
Another start will not help. Whatever the blades cannot cut must be dug out.: Otro arranque no servirá. Lo que las cuchillas no pueden cortar hay que sacarlo.
A wad of scrap is wedged between the blades: Hay un tapón de material encajado entre las cuchillas
The conveyor brings too much: La cinta trae demasiado material
A steel object is in the chamber: Hay un objeto de acero en la cámara
The chamber was left packed full: La cámara se dejó llena y compactada
The torque sensor reads zero, and its switch never closes: El sensor de par marca cero y su contacto nunca cierra
The torque sensor drifts high, and its switch with it: El sensor de par deriva al alza, y su contacto con él
The belts are slack: Las correas están flojas
The belts are broken: Las correas están rotas
The forward contactor is welded shut: El contactor de avance está soldado
The star contactor is welded shut: El contactor de estrella está soldado
The delta contactor's coil is open: La bobina del contactor de triángulo está cortada
One supply phase is lost: Falta una fase de la red
The supply voltage is low: La tensión de red es baja
The blades are blunt: Las cuchillas están desafiladas
The discharge is blocked: La descarga está obstruida
Dig out the cutting chamber: Vaciar la cámara de corte
Scrap in the hopper and the chamber: Material en la tolva y la cámara
Scrap fed in all: Material alimentado en total
Scrap shredded in all: Material triturado en total
Scrap spilled or dug out in all: Material derramado o sacado en total
Torque that the motor develops, unfiltered: Par que desarrolla el motor, sin filtrar
Overload relay's heat, of its trip level: Calor del relé térmico, sobre su nivel de disparo
The belts are sliding on their pulleys: Las correas patinan en sus poleas
Something is wedged or packed in the chamber: Hay algo encajado o compactado en la cámara
times the feed rate: veces la alimentación
times the cutting energy: veces la energía de corte
Running torque at the rotor: Par de trabajo en el rotor
Force for one blade to cut untreated scrap: Fuerza de una cuchilla para cortar material sin tratar
Diameter over the blade tips: Diámetro en las puntas de las cuchillas
Feed while the conveyor runs: Alimentación con la cinta en marcha
Specific cutting energy: Energía específica de corte
Rotor pulley diameter: Diámetro de la polea del rotor
Motor pulley diameter: Diámetro de la polea del motor
Motor synchronous speed: Velocidad síncrona del motor
Friction and drive losses at the rotor: Rozamiento y pérdidas de transmisión en el rotor
Slip at full load: Deslizamiento a plena carga
Output that the motor can power: Producción que permite el motor
Output that the design is sold for: Producción que promete el diseño
a lower claim: prometer menos
Starting torque in star: Par de arranque en estrella
Run-up time in star: Tiempo de aceleración en estrella
Inertia of both shafts, flywheel and large pulley: Inercia de los dos ejes, el volante y la polea grande
Inertia of the motor and its pulley: Inercia del motor y su polea
Torque switch above the running load: Detector de par por encima de la carga de trabajo
Set point of the torque switch, at the motor shaft: Consigna del detector de par, en el eje del motor
torque switch setting: ajuste del detector de par
Torque switch below the motor's stall: Detector de par por debajo del calado del motor
Overload relay setting: Ajuste del relé térmico
Line voltage that the motor is wound for: Tensión de línea del bobinado del motor
Power factor at full load: Factor de potencia a plena carga
Efficiency at full load: Rendimiento a plena carga
Overload relay setting, of the winding's rated current: Ajuste del relé térmico, sobre la corriente nominal del devanado
Grip of the belts: Agarre de las correas
Torque at the rotor at which the belts slip: Par en el rotor con el que patinan las correas
tighter belts: correas más tensas
Number of V-belts: Número de correas trapezoidales
Catalogue power of one belt on these pulleys: Potencia de catálogo de una correa en estas poleas
V-belts, section C: Correas trapezoidales, sección C
Fatigue of the shaft's body: Fatiga del cuerpo del eje
Pitch diameter of the two spur gears: Diámetro primitivo de los dos engranajes rectos
Groove angle for belt tension; 180° is flat: Ángulo de garganta para la tensión; 180° es correa plana
Tensile strength of the shafts and keys: Resistencia a la tracción de ejes y chavetas
Round bar equal to the hexagonal shaft: Barra redonda equivalente al eje hexagonal
Fatigue of the journal at the gear-side bearing: Fatiga del muñón en el rodamiento del lado del engranaje
Shaft diameter in the bearings: Diámetro del eje en los rodamientos
Gear-side bearing: Rodamiento del lado del engranaje
Dynamic rating of the gear-side bearing: Capacidad dinámica del rodamiento del lado del engranaje
Flywheel-side bearing: Rodamiento del lado del volante
Dynamic rating of the flywheel-side bearing: Capacidad dinámica del rodamiento del lado del volante
Length of the gear's key: Longitud de la chaveta del engranaje
Yield strength of the shafts and keys: Límite elástico de ejes y chavetas
The chamber held a steel object: En la cámara había un objeto de acero
The chamber held a plug of scrap: En la cámara había un tapón de material
The chamber held loose scrap: En la cámara había material suelto
Turning: En vacío
The belts hang in pieces: Las correas cuelgan rotas
The belts squeal and smoke: Las correas chirrían y humean
The rotors are jammed: Los rotores están atascados
Scrap on the floor: Chatarra en el suelo
The outlet is choked: La salida está atorada
Waiting because a jam is being cleared: En espera porque se está liberando un atasco
Reverse contactor open: Contactor de retroceso abierto
Forward contactor open: Contactor de avance abierto
Delta contactor open: Contactor de triángulo abierto
Star contactor open: Contactor de estrella abierto
Running forward in delta: En avance y en triángulo
Mass of the flywheel: Masa del volante
Clear the discharge chute: Despejar la tolva de descarga
The chute is clear, and so is the chamber above it: La descarga está despejada, y también la cámara
Tension the belts: Tensar las correas
The belts are tight: Las correas están tensas
There are no belts to tension: No hay correas que tensar
Replace the motor's fuses: Cambiar los fusibles del motor
Three new fuses are in: Hay tres fusibles nuevos
Look in the cutting chamber: Mirar en la cámara de corte
Scrap is packed between the rotors: Hay material apelmazado entre los rotores
Loose scrap lies on the rotors: Hay material suelto sobre los rotores
Their edges are rounded: Sus filos están redondeados
Their edges are sharp: Sus filos están vivos
The blades are whole: Las cuchillas están enteras
Bright metal shows under the scrap: Asoma metal brillante bajo el material
Look under the belt guard: Mirar bajo el resguardo de las correas
The pulleys are bare, and strips of rubber lie in the guard: Las poleas están desnudas y hay tiras de goma en el resguardo
The belts sag between the pulleys: Las correas cuelgan entre las poleas
Look up the discharge chute: Mirar por la tolva de descarga
Flakes are heaped up to the rotors: El triturado se amontona hasta los rotores
The chute is empty: La descarga está vacía
The striker of one fuse stands out: Sobresale el percutor de un fusible
The three fuses look alike: Los tres fusibles se ven iguales
One contactor is blackened: Un contactor está ennegrecido
The rotors are still turning: Los rotores siguen girando
The belts and their pulleys are too hot to touch: Las correas y sus poleas queman al tacto
Compare the motor's speed with the rotors' speed, and its current with its torque, just before the trip.: Compare la velocidad del motor con la de los rotores, y su corriente con su par, justo antes del disparo.
Gender of Twin-shaft shredder: feminine
Arc after a contactor opens under current: Arco tras abrir un contactor con corriente
Blades clear of the other shaft: Holgura de las cuchillas con el otro eje
Contactor closing time: Tiempo de cierre de un contactor
Contactor opening time: Tiempo de apertura de un contactor
Contactors within the controller's time: Contactores dentro del tiempo del controlador
Face width of those gears, which have 25 teeth: Ancho de cara de esos engranajes, de 25 dientes
Fatigue of the gears' teeth: Fatiga de los dientes de los engranajes
Inertia that carries the blades through a cut: Inercia que lleva las cuchillas a través de un corte
Leg of the welds of a comb between the blades: Cateto de las soldaduras de un peine entre cuchillas
Length of the flywheel's spline: Longitud del estriado del volante
Mean mass of a lump in the feed; 0 for an even feed: Masa media de un trozo grande; 0 para una alimentación uniforme
Room in the hopper: Espacio en la tolva
Scrap that the hopper holds: Material que cabe en la tolva
Spline of the flywheel: Estriado del volante
Star contactor clear before delta closes: Contactor de estrella abierto antes de cerrar el de triángulo
Teeth against the blows on steel that the controller allows: Dientes frente a los golpes contra acero que permite el controlador
Torque switch above the lumps: Interruptor de par por encima de los trozos grandes
Welds of a comb: Soldaduras de un peine
a heavier flywheel: un volante más pesado
a longer spline: un estriado más largo
a quicker contactor: un contactor más rápido
a quicker release: una apertura más rápida
a shorter arc: un arco más corto
a slower contactor: un contactor más lento
a wider face: una cara más ancha
larger blades: cuchillas mayores
less feed: menos alimentación
smaller lumps: trozos más pequeños
