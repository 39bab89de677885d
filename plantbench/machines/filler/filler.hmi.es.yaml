# Spanish for the filler. Translated by a language model; no native speaker has reviewed it.
Rotary gravity filler: Llenadora rotativa
Run the drive; off ramps it to rest: Marcha del variador; al quitarla, para con rampa
Stop the drive on its quick ramp: Parar el variador con la rampa rápida
Withdraw the bottle stop: Retirar el tope de botellas
Product supply pump: Bomba de producto
Product supply valve: Válvula de producto
"Green lamp: running, or about to run by itself": "Piloto verde: en marcha, o a punto de arrancar sola"
"Red lamp: tripped": "Piloto rojo: disparo"
Carousel speed asked of the drive: Velocidad del carrusel pedida al variador
Drive output on: Salida del variador activa
Drive at its reference: Variador en su consigna
Bottles queued at the infeed: Botellas en cola a la entrada
Caps in the chute: Tapones en el canal
Discharge not backed up: Salida sin acumulación
Star wheel torque limiters engaged: Limitadores de par de las estrellas acoplados
On for the first half of each station: Activo durante la primera mitad de cada estación
Supply valve fully open: Válvula de producto abierta del todo
Tank level below the high switch: Nivel del depósito bajo el detector alto
Guard doors closed: Puertas de resguardo cerradas
Automatic refill: Rellenado automático
Run the machine empty and finish: Vaciar la máquina y finalizar
Jog the carousel: Girar el carrusel
Fill the tank: Llenar el depósito
Speed set point: Consigna de velocidad
Carousel speed: Velocidad del carrusel
Motor torque, of rated: Par del motor, sobre el nominal
Tank level: Nivel del depósito
Stations that have passed: Estaciones que han pasado
Bottles into the infeed star: Botellas en la estrella de entrada
Bottles out of the exit star: Botellas por la estrella de salida
Guard door open: Puerta de resguardo abierta
A guard door is open, or its switch has failed.: Una puerta de resguardo está abierta, o su interruptor ha fallado.
The carousel stops.: El carrusel se para.
Close the guard, then press Reset and Start.: Cierre el resguardo y pulse Rearme y Marcha.
The drive tripped on overload: El variador se disparó por sobrecarga
A star wheel's torque limiter has released: Ha saltado el limitador de par de una estrella
Running on would break bottles and damage the star wheel.: Seguir en marcha rompería botellas y dañaría la estrella.
Tank level high: Nivel del depósito alto
The supply valve did not follow its solenoid: La válvula de producto no ha seguido a su solenoide
No station pulse with the drive running: Sin pulso de estación con el variador en marcha
The carousel is not turning, or its station sensor has failed.: El carrusel no gira, o su sensor de estación ha fallado.
Lock out and check the drive train and the station sensor.: Bloquee la máquina y revise la transmisión y el sensor de estación.
Tank level low: Nivel del depósito bajo
The supply has failed, or the refill selector is not at automatic.: Ha fallado el suministro, o el selector de rellenado no está en automático.
The carousel waits; bottles filled now would be short.: El carrusel espera; las botellas saldrían mal llenas.
Set the refill selector to automatic and check the supply.: Ponga el selector de rellenado en automático y revise el suministro.
No bottles at the infeed: Sin botellas a la entrada
The line upstream has stopped.: La línea anterior se ha parado.
The carousel waits, and starts again by itself.: El carrusel espera y vuelve a arrancar solo.
Restore the supply of bottles. Keep clear of the carousel.: Restablezca el suministro de botellas. Aléjese del carrusel.
The cap chute is empty: El canal de tapones está vacío
The cap hopper is empty, or the chute is blocked.: La tolva de tapones está vacía, o el canal está obstruido.
Refill the caps. Keep clear of the carousel.: Reponga los tapones. Aléjese del carrusel.
The discharge is backed up: Acumulación a la salida
The line downstream has stopped.: La línea posterior se ha parado.
Clear the line downstream. Keep clear of the carousel.: Despeje la línea posterior. Aléjese del carrusel.
Motor load high: Carga del motor alta
A bearing or a guide is binding.: Un rodamiento o una guía se agarrota.
Stop, lock out and find what is binding.: Pare, bloquee la máquina y busque qué se agarrota.
Tank level above 150 mm: Nivel del depósito por encima de 150 mm
Motor load: Carga del motor
Product has washed the grease off the cam: El producto ha lavado la grasa de la leva
The tank ran dry with valves open: El depósito se vació con válvulas abiertas
The valves are air-locked and give half their flow: Las válvulas tienen aire y dan la mitad del caudal
Bottles were driven into a full discharge: Se empujaron botellas contra una salida llena
Crushed bottles jam the exit star: Las botellas aplastadas atascan la estrella de salida
The carousel ran on against a jammed star: El carrusel siguió girando contra una estrella atascada
The star is bent, and its limiter stays out: La estrella está doblada y su limitador no se acopla
Filled bottles left without caps: Salieron botellas llenas sin tapón
Slopped product makes the conveyor drag: El producto derramado frena el transportador
Tank and drive: Depósito y variador
Pump P1: Bomba P1
Valve YV2: Válvula YV2
Level LT1: Nivel LT1
Load: Carga
Carousel: Carrusel
Filling arc: Arco de llenado
Set point: Consigna
Star limiters SQ4: Limitadores SQ4
Engaged: Acoplados
Bottle stop YV1: Tope YV1
Infeed SQ1: Entrada SQ1
Starved: Sin botellas
Bottles queued: Botellas en cola
Discharge SQ3: Salida SQ3
Backed up: Acumulación
Caps SQ2: Tapones SQ2
Present: Presentes
Guard SQ6: Resguardo SQ6
Bottles out: Han salido
Bottles in: Han entrado
infeed star: estrella de entrada
exit star: estrella de salida
The supply ran on with the level at {level} mm: El llenado siguió con el nivel a {level} mm
The valves drew the tank empty: Las válvulas vaciaron el depósito
The drive put {work} J into the jammed {star}: El accionamiento metió {work} J en la {star} atascada
The drive ran on with {count} bottles backed up: El variador siguió con {count} botellas acumuladas
The drive ran on with the cap chute empty: El variador siguió con el canal de tapones vacío
Start up at the ordered speed: Arranque a la velocidad pedida
The cleaners have finished, and left the emergency stop pressed and the speed turned down.: La limpieza ha terminado; han dejado la parada de emergencia pulsada y la velocidad baja.
The order calls for 240 bottles a minute, which is 10 rpm of the carousel.: La orden pide 240 botellas por minuto, es decir, 10 rpm del carrusel.
Set the speed to 10 rpm: Ajustar la velocidad a 10 rpm
Fill 50 good bottles: Llenar 50 botellas buenas
The filler stops by itself: La llenadora se para sola
Recover from a fallen bottle: Recuperación de una botella caída
A bottle fell over at the infeed, and the filler has tripped.: Una botella se ha caído en la entrada y la llenadora se ha disparado.
The star wheel's limiter has let go, and must be engaged again by hand.: El limitador de la estrella ha saltado y hay que volver a acoplarlo a mano.
A star wheel is bent, and its limiter will not engage: Una estrella está doblada y su limitador no se acopla
Maintenance must replace it: Mantenimiento debe cambiarla
The limiters are engaged again: Los limitadores vuelven a estar acoplados
The star wheels are clear: Las estrellas están libres
"{volume} L went to the drain": "{volume} L fueron al desagüe"
The tank is not above its working level: El depósito no está por encima de su nivel de trabajo
No product reaches the supply pump: No llega producto a la bomba de llenado
The supply valve is stuck shut: La válvula de llenado está agarrotada cerrada
The supply valve is stuck open: La válvula de llenado está agarrotada abierta
The level transmitter is frozen at its last reading: El transmisor de nivel está congelado en su última lectura
The level transmitter drifts: El transmisor de nivel deriva
One filling valve or its vent tube is clogged: Un grifo o su cánula están obstruidos
One filling valve's spring is broken, so that it never shuts: El muelle de un grifo está roto y nunca cierra
One filling valve's seal leaks: La junta de un grifo fuga
One lift does not rise: Un platillo no sube
One lift does not come down: Un platillo no baja
A bottle has fallen over at the screw: Una botella se ha caído en el sinfín
The screw is out of time with the infeed star: El sinfín está desfasado de la estrella de entrada
The cam is dry or dirty: La leva está seca o sucia
The next machine takes no bottles: La máquina siguiente no admite botellas
The cap feeder is empty: El alimentador de tapones está vacío
No bottles come to the infeed: No llegan botellas a la entrada
The bottles are too large for the speed: Las botellas son demasiado grandes para la velocidad
Clear the star wheels and engage their limiters: Despejar las estrellas y acoplar sus limitadores
Drain the tank to its working level: Vaciar el depósito hasta su nivel de trabajo
Bottles delivered full and capped: Botellas entregadas llenas y tapadas
Bottles delivered short: Botellas entregadas con falta de llenado
Bottles delivered empty: Botellas entregadas vacías
Bottles delivered full but uncapped: Botellas entregadas llenas pero sin tapón
Bottles broken: Botellas rotas
Bottles taken from the infeed: Botellas tomadas de la entrada
Bottles on the carousel and in the stars: Botellas en el carrusel y en las estrellas
Content of the last bottle delivered: Contenido de la última botella entregada
True tank level: Nivel real del depósito
Product supplied in all, with what the tank held at power-up: Producto suministrado en total, con el contenido inicial del depósito
Product in the tank and in the bottles inside: Producto en el depósito y en las botellas de la máquina
Product delivered in bottles in all: Producto entregado en botellas en total
Product leaked, spilled or drained in all: Producto fugado, derramado o vaciado en total
Drive's I²t store, of its trip level: I²t del variador, sobre su nivel de disparo
A star wheel is jammed: Una estrella está atascada
of its flow: de su caudal
of a pitch: de un paso
as a coefficient of friction: como coeficiente de rozamiento
times the content: veces el contenido
Mass of an empty bottle: Masa de una botella vacía
Nominal content of a bottle: Contenido nominal de una botella
Density of the product: Densidad del producto
Heaviest filled bottle that the drive is sized for: Botella llena más pesada para la que se dimensiona el accionamiento
Mass of one lift: Masa de un elevador
Force of a valve's spring when open: Fuerza del resorte de una válvula abierta
Cam friction that the motor is sized for: Rozamiento de la leva para el que se dimensiona el motor
Friction of a lift's roller on the cam: Rozamiento del rodillo de un elevador en la leva
Highest speed in use; presets its dial: Mayor velocidad en uso; preajusta su selector
Radius of the valve circle: Radio del círculo de válvulas
Power set aside for the conveyor: Potencia reservada para el transportador
Rated power of the motor and its drive: Potencia nominal del motor y su variador
Running torque at the gearbox output: Par de trabajo a la salida del reductor
Length of the slat conveyor: Longitud del transportador de tablillas
Ratio of the gearmotor: Relación del motorreductor
Efficiency of the gearmotor and the gear train: Rendimiento del motorreductor y el tren de engranajes
Torque to break away and follow the ramp: Par para despegar y seguir la rampa
Tank diameter: Diámetro del tanque
Tank level that the valves are sized for: Nivel del tanque para el que se dimensionan las válvulas
Inertia of the dry carousel: Inercia del carrusel en seco
Inertia of the motor's rotor: Inercia del rotor del motor
Drive ramp between rest and 12 rpm: Rampa del variador entre el reposo y 12 rpm
Drive torque limit, of rated: Límite de par del variador, sobre el nominal
a longer ramp: una rampa más larga
Time to fill a bottle: Tiempo de llenado de una botella
Discharge coefficient of a filling valve: Coeficiente de descarga de una válvula de llenado
Flow area of a filling valve: Sección de paso de una válvula de llenado
Head on a valve with the tank just empty: Carga sobre una válvula con el tanque recién vacío
a lower setting of the speed dial: un ajuste más bajo del selector de velocidad
larger valves: válvulas mayores
Supply to the tank: Suministro al tanque
Supply with the pump on and the valve open: Suministro con la bomba en marcha y la válvula abierta
a larger supply: un suministro mayor
Pull in the conveyor's chain: Tiro en la cadena del transportador
a shorter conveyor: un transportador más corto
Fatigue of the pinion's teeth: Fatiga de los dientes del piñón
Face width of the gearmotor's pinion: Ancho de cara del piñón del motorreductor
a wider face: una cara más ancha
Lifting shaft in compression and bending: Eje de elevación a compresión y flexión
Diameter of the tank's lifting shaft: Diámetro del eje de elevación del tanque
Weight of the full tank with its overload allowance: Peso del tanque lleno con su margen de sobrecarga
Stress in the column tube: Tensión en el tubo de la columna
Outside of the column tube, bored 40 mm: Exterior del tubo de la columna, de 40 mm interiores
Thrust bearing under the tank: Rodamiento axial bajo el tanque
Life wanted of that bearing: Vida exigida a ese rodamiento
Dynamic rating of the tank's thrust bearing: Capacidad dinámica del rodamiento axial del tanque
Thickness of the tank's floor: Espesor del fondo del tanque
Thickness of the lift plate: Espesor del plato de elevadores
Thickness of the plate that carries the lifts: Espesor del plato que lleva los elevadores
Bending of the conveyor's channels: Flexión de los perfiles del transportador
Wall of the conveyor's 150 × 50 channels: Espesor de los perfiles de 150 × 50 del transportador
The infeed star had jammed: La estrella de entrada estaba atascada
The exit star had jammed: La estrella de salida estaba atascada
The infeed star and the exit star had jammed: Las estrellas de entrada y de salida estaban atascadas
Disengaged: Desacoplados
Bottles on their way round: Botellas durante la vuelta
A star wheel is jammed with bottles: Hay botellas atascadas en una estrella
Product on the floor: Producto en el suelo
Bottles leave short: Salen botellas a medias
Open bottles have slopped: Han salpicado botellas sin tapón
Waiting because no bottles are coming: En espera porque no llegan botellas
Waiting because the caps have run low: En espera porque faltan tapones
Waiting because the discharge is backed up: En espera porque hay acumulación en la salida
Waiting because the tank is low: En espera porque el depósito está bajo
Fill of the bottle that has just begun to fill: Llenado de la botella que empieza a llenarse
Fill of the bottle three stations on: Llenado de la botella tres puestos después
Fill of the bottle five stations on: Llenado de la botella cinco puestos después
Fill of the bottle after the filling arc: Llenado de la botella después del arco
Tank height: Altura del depósito
Time the screw to the infeed star: Sincronizar el sinfín con la estrella de entrada
The timing marks line up: Las marcas de sincronismo coinciden
The timing marks are apart: Las marcas de sincronismo no coinciden
Free and grease the lifts: Soltar y engrasar los platillos
Every lift follows the cam: Todos los platillos siguen la leva
The star wheel beside it is clear: La estrella contigua está despejada
Look at the screw and the infeed star: Mirar el sinfín y la estrella de entrada
Broken glass is caught in the star: Hay vidrio roto atrapado en la estrella
The star is clear: La estrella está despejada
One bottle lies on its side: Hay una botella tumbada
The bottles stand upright: Las botellas están de pie
Look at the lifts and the exit star: Mirar los platillos y la estrella de salida
The roller of one lift is off the cam: El rodillo de un platillo no toca la leva
Product drips from one valve: Gotea producto de una válvula
Look at the supply valve: Mirar la válvula de suministro
Its stem is crusted with dried product: Su vástago tiene una costra de producto seco
Its stem is clean: Su vástago está limpio
The sight glass is full: La mirilla está llena
The sight glass is empty: La mirilla está vacía
The valve stands open: La válvula está abierta
The valve stands shut: La válvula está cerrada
The carousel is still turning: El carrusel sigue girando
A bottle has fallen or missed its pocket, or a lift has not come down.: Una botella se ha caído o no ha entrado en su alvéolo, o un platillo no ha bajado.
Lock out and look at both star wheels. Remove the cause, then press Reset and Start.: Bloquee y mire las dos estrellas. Elimine la causa y pulse Rearme y Marcha.
Did the level fall, or did a star wheel jam? If one did, look at which, and at what stands beside it.: ¿Bajó el nivel o se atascó una estrella? Si se atascó, mire cuál y qué hay a su lado.
Gender of Rotary gravity filler: feminine
Bottles that fit between the back-up switch and the exit star: Botellas que caben entre el detector de acumulación y la estrella de salida
Bottles that the line can bring: Botellas que puede traer la línea
Bottles that the line can take: Botellas que puede llevarse la línea
Caps and room left for a stop: Tapones y espacio que quedan para parar
Caps in the chute below its switch: Tapones en la bajante por debajo de su detector
Caps that the feeder can bring: Tapones que puede traer el alimentador
Height of the high level switch: Altura del interruptor de nivel alto
Jam torque at the carousel that releases a star: Par de atasco en el carrusel que desembraga una estrella
Output against the rest of the line: Producción frente al resto de la línea
Product left for a stop at low level: Producto que queda para parar con nivel bajo
Quick and emergency ramp from 12 rpm: Rampa rápida y de emergencia desde 12 rpm
Refill below the high-level switch: Rellenado por debajo del interruptor de nivel alto
Room for a bottle at each station: Espacio para una botella en cada estación
Scatter of the fill: Dispersión del llenado
Shortfall from which a bottle is short: Falta a partir de la cual una botella queda corta
Standard deviation of the cut-off, of the content: Desviación típica del corte, sobre el contenido
Stroke of the supply valve: Carrera de la válvula de suministro
Time to fill at the lowest level that the controller allows: Tiempo de llenado con el menor nivel que permite el controlador
Work on a jammed star before the quick stop ends: Trabajo sobre una estrella atascada hasta acabar la parada rápida
a larger carousel: un carrusel mayor
a longer cap chute: una bajante de tapones más larga
a longer discharge: una salida más larga
a quicker stop: una parada más rápida
a sharper cut-off: un corte más preciso
a shorter ramp: una rampa más corta
a smaller supply: un suministro menor
a wider tank: un depósito más ancho
limiter setting: ajuste del limitador
