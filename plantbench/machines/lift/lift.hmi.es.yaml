# Spanish for the lift. Translated by a language model; no native speaker has reviewed it.
Elevator contactor: Contactor del elevador
Feed gate valve; off shuts the gate: Válvula de la compuerta; sin tensión la cierra
Low paddle uncovered; a broken wire reads covered: Paleta baja libre; un cable roto se lee como cubierta
High paddle uncovered; a broken wire reads covered: Paleta alta libre; un cable roto se lee como cubierta
Feed hopper above its low paddle: Tolva de carga por encima de su paleta baja
"Gate cylinder's reed switch: open": "Detector del cilindro de la compuerta: abierta"
"Gate cylinder's reed switch: shut": "Detector del cilindro de la compuerta: cerrada"
Elevator contactor closed: Contactor del elevador cerrado
Elevator overload relay not tripped: Relé térmico del elevador sin disparar
Jog the belt: Mover la banda
Jog the belt with the gate open: Mover la banda con la compuerta abierta
Tail pulley speed, either way: Velocidad del tambor inferior, en ambos sentidos
Elevator motor current: Corriente del motor del elevador
Elevator overload relay tripped: Relé térmico del elevador disparado
The boot is jammed, or the belt is carrying too much.: El pie del elevador está atascado, o la banda lleva demasiada carga.
Lock out and dig out the boot. Reset the relay, then press Reset and Start.: Bloquee la máquina y vacíe el pie. Rearme el relé y pulse Rearme y Marcha.
The elevator's contactor did not follow its coil: El contactor del elevador no ha seguido a su bobina
The belt may run with no command and overfill the hopper.: La banda puede moverse sin orden y desbordar la tolva.
The belt is too slow: La banda va demasiado lenta
The belt is slipping or broken, or the boot is jammed.: La banda patina o está rota, o el pie está atascado.
A slipping belt burns, and the boot fills.: Una banda que patina se quema, y el pie se llena.
Lock out, look in the boot and have the belt checked.: Bloquee la máquina, mire el pie y haga revisar la banda.
The belt is moving with its motor off: La banda se mueve con el motor parado
The backstop has failed, and the loaded buckets pull the belt backwards.: El antirretorno ha fallado y los cangilones cargados arrastran la banda hacia atrás.
The buckets empty into the boot and jam it.: Los cangilones se vacían en el pie y lo atascan.
Lock out, dig out the boot and have the backstop repaired.: Bloquee la máquina, vacíe el pie y haga reparar el antirretorno.
The feed gate did not finish its stroke: La compuerta de carga no completó su carrera
An open gate floods the boot.: Una compuerta abierta inunda el pie.
The high switch is covered and the low switch is not: El detector alto está cubierto y el bajo no
A paddle is stuck, or a wire is broken.: Una paleta está atascada, o hay un cable roto.
Lock out and have both level switches checked.: Bloquee la máquina y haga revisar los dos detectores de nivel.
The hopper did not fill in time: La tolva no se llenó a tiempo
The feed has bridged, buckets are missing, the draw is too large, or the high switch is stuck.: El material ha hecho bóveda, faltan cangilones, el consumo es excesivo o el detector alto está atascado.
The hopper may be running empty, or overflowing unseen.: La tolva puede estar vaciándose, o rebosando sin aviso.
Look at the level in the hopper before you start again.: Mire el nivel de la tolva antes de volver a arrancar.
Feed hopper low: Tolva de carga baja
The feed hopper has not been topped up.: No se ha rellenado la tolva de carga.
The elevator waits, and starts again by itself.: El elevador espera y vuelve a arrancar solo.
Refill the feed hopper.: Rellene la tolva de carga.
The elevator's contactor follows its coil: El contactor del elevador sigue a su bobina
The feed gate is shut, or meant to be open: La compuerta está cerrada, o debe estar abierta
The level switches agree: Los detectores de nivel concuerdan
The discharge hopper was filled past its brim: La tolva de descarga se llenó por encima del borde
Grit has run down the return leg into the boot: La granalla ha caído al pie por el ramal de retorno
The boot was fed faster than the buckets emptied it: El pie se alimentó más deprisa de lo que lo vaciaban los cangilones
The boot is packed solid: El pie está compactado
The head pulley turned in a slipping belt until it burnt: El tambor motriz patinó en la banda hasta quemarla
The belt has parted: La banda se ha roto
Tail speed: Vel. del tambor
Feed hopper: Tolva de carga
Covered: Cubierto
Feed gate: Compuerta
Shut: Cerrado
The elevator ran on with {mass} kg in the hopper: El elevador siguió con {mass} kg en la tolva
"The boot filled to {mass} kg: {reason}": "El pie se llenó hasta {mass} kg: {reason}"
The motor ran on in a slipping belt: El motor siguió girando con la banda patinando
the loaded belt ran backwards: la banda cargada retrocedió
the gate was open on a stopped belt: la compuerta estaba abierta con la banda parada
the hopper overflowed down the return leg: la tolva rebosó por el ramal de retorno
at {speed} rpm the throw fell short: a {speed} rpm la descarga se quedó corta
the gate passed more than the buckets could carry: la compuerta dejó pasar más de lo que llevan los cangilones
Fill the feed hopper: Llenar la tolva de alimentación
It is clear now: Ya está libre
It is full now: Ya está llena
The boot held {mass} kg of grit: En el pie había {mass} kg de granalla
The feed hopper held {mass} kg: En la tolva de alimentación había {mass} kg
Dig out the boot: Vaciar el pie del elevador
Grit in the discharge hopper: Granalla en la tolva de descarga
Grit in the feed hopper: Granalla en la tolva de alimentación
Grit in the boot: Granalla en el pie
Grit in the buckets: Granalla en los cangilones
New grit in all, with what the machine held at power-up: Granalla nueva en total, con el contenido inicial de la máquina
Grit anywhere in the machine: Granalla en toda la máquina
Grit thrown into the discharge hopper in all: Granalla vertida en la tolva de descarga en total
Grit spilled or thrown away in all: Granalla derramada o desechada en total
Lift of the gate's plate: Apertura de la placa de la compuerta
Belt speed, negative when it runs back: Velocidad de la banda, negativa si retrocede
Torque that the elevator motor develops: Par que desarrolla el motor del elevador
Elevator motor speed: Velocidad del motor del elevador
Elevator motor winding temperature: Temperatura del devanado del motor del elevador
Standard air used in all: Aire normal consumido en total
The boot is packed, or something is wedged in it: El pie está compactado o tiene algo encajado
Power of the elevator's motor: Potencia del motor del elevador
Bucket volume: Volumen de un cangilón
Fill of the buckets that the elevator is rated at: Llenado nominal de los cangilones
Bulk density of the grit: Densidad aparente de la granalla
Gear ratio, from a four-pole 60 Hz motor to the head shaft: Reducción entre un motor de cuatro polos a 60 Hz y el eje de cabeza
Head and tail pulley diameter: Diámetro de las poleas de cabeza y de pie
Bucket pitch: Paso de los cangilones
Distance between the pulley centres: Distancia entre centros de las poleas
Extra lift that stands for digging in the boot: Altura adicional que representa el dragado en el pie
Torque at the head shaft with empty buckets: Par en el eje de cabeza con los cangilones vacíos
Gear efficiency: Rendimiento de la reducción
Elevator motor rated power: Potencia nominal del motor del elevador
Torque at the elevator's head shaft: Par en el eje de cabeza del elevador
Force of the gate's cylinder: Fuerza del cilindro de la compuerta
Load on the gate plate under a full feed hopper: Carga sobre la compuerta con la tolva de carga llena
Friction of the plate in its guides: Rozamiento de la placa en sus guías
Gate plate mass: Masa de la placa de la compuerta
Share of the cylinder's force that its seals leave: Parte de la fuerza del cilindro que dejan sus juntas
Gate cylinder bore: Diámetro del cilindro de la compuerta
Gate cylinder rod: Vástago del cilindro de la compuerta
Gauge pressure at the gate's valve: Presión relativa en la válvula de la compuerta
Flow through the gate: Caudal por la compuerta
Width of the gate's opening: Ancho de la abertura de la compuerta
Height that the baffle leaves open: Altura que deja libre el deflector
Grain size: Tamaño de grano
Centrifugal throw of the buckets: Descarga centrífuga de los cangilones
The boot held a foreign object: En el pie había un cuerpo extraño
The belt lies in the boot: La banda yace en el pie
The boot is jammed: El pie está atascado
Grit spills over: La granalla rebosa
No grit runs out: No sale granalla
Waiting because the feed hopper is empty: En espera porque la tolva de carga está vacía
Hopper below its high paddle: Tolva por debajo de su paleta alta
The belt is up to speed: La banda está a su velocidad
Feed hopper volume: Volumen de la tolva de alimentación
Clamp the belt: Sujetar la banda con mordazas
The belt is clamped until the lock comes off: La banda queda sujeta hasta que se quite el candado
The belt is still moving: La banda sigue en movimiento
Look in the boot: Mirar en el pie del elevador
A steel bar stands between a bucket and the casing: Hay una barra de acero entre un cangilón y la carcasa
Grit buries the tail pulley: La granalla entierra la polea de cola
The buckets hang clear of the casing: Los cangilones no rozan la carcasa
Look at the belt and the head pulley: Mirar la banda y la polea de cabeza
The head pulley is bare: La polea de cabeza está desnuda
The belt gives under one hand: La banda cede con una mano
The belt is taut: La banda está tensa
Water shines on the lagging: Brilla agua en el revestimiento
The lagging is dry: El revestimiento está seco
There are gaps between the buckets: Hay huecos entre los cangilones
Look into the hoppers: Mirar en las tolvas
The feed hopper holds {feed} kg, and the discharge hopper {discharge} kg: La tolva de alimentación tiene {feed} kg, y la de descarga {discharge} kg
There is a hollow over the feed gate: Hay un hueco sobre la compuerta de alimentación
Dark, clinging grit arches over the outlet: Una granalla oscura y pegajosa forma un arco sobre la salida
The loaded buckets hang on the backstop: Los cangilones cargados cuelgan del antirretorno
Bore of the gate's hoses: Diámetro interior de las mangueras de la compuerta
Discharge hopper volume: Volumen de la tolva de descarga
Grit in the boot that the buckets cannot reach: Granalla del pie que los cangilones no alcanzan
Grit that jams the boot: Granalla que atasca el pie
Hose from the gate's valve to its cylinder: Manguera de la válvula de la compuerta a su cilindro
Nominal flow of the gate's valve: Caudal nominal de la válvula de la compuerta
Overload relay setting, of rated current: Ajuste del relé térmico, sobre la corriente nominal
Room above the high paddle: Espacio sobre la paleta alta
Room in the boot: Espacio en el pie
Run-up time of the belt: Tiempo de arranque de la banda
Setting of the elevator's overload relay: Ajuste del relé térmico del elevador
Side of the frames' square tube: Lado del tubo cuadrado de los bastidores
Starting torque with full buckets: Par de arranque con los cangilones llenos
Starts an hour that the elevator motor is rated for: Arranques por hora que admite el motor del elevador
Starts of the elevator's motor: Arranques del motor del elevador
Time that a paddle takes to report covered: Tiempo que tarda una paleta en indicar cubierta
Time to fill the hopper: Tiempo de llenado de la tolva
Volume under the high paddle: Volumen bajo la paleta alta
Volume under the low paddle: Volumen bajo la paleta baja
Wall of that tube: Pared de ese tubo
a lower paddle: una paleta más baja
a motor rated for more starts: un motor que admita más arranques
height of the baffle: altura del deflector
square tube: tubo cuadrado
Grit under the low paddle: Granalla bajo la paleta baja
a higher paddle: una paleta más alta
Time that a paddle takes to report uncovered: Tiempo que tarda una paleta en indicar descubierta
