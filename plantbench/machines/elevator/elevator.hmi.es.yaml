# Spanish for the elevator. Translated by a language model; no native speaker has reviewed it.
Bucket elevator: Elevador de cangilones
Tail pulley speed: Velocidad del tambor
Elevator current: Corriente del elevador
Fills when LSL is clear: Llena con LSL libre
Discharge hopper: Tolva de descarga
To blasting: Al granallado
Start up with an empty feed hopper: Arranque con la tolva de alimentación vacía
The last shift emptied the feed hopper, and left the mode selector at manual.: El turno anterior vació la tolva de alimentación y dejó el selector de modo en manual.
Get the elevator ready, and start it in automatic.: Prepare el elevador y arránquelo en automático.
Lift 20 kg of grit: Elevar 20 kg de granalla
The feed hopper is filled from outside, under Field actions.: La tolva de alimentación se llena desde fuera, en Acciones de campo.
The elevator stops by itself: El elevador se para solo
The tail pulley slowed down. Did the motor's current rise, as it would in a jam?: La polea de pie perdió velocidad. ¿Subió la corriente del motor, como haría en un atasco?
Recover from a jammed boot: Recuperación de un atasco en el pie
There was a bang in the boot, and the elevator has tripped.: Se ha oído un golpe en el pie y el elevador se ha disparado.
Another start would only burn the belt. The boot must be dug out.: Otro arranque solo quemaría la banda. Hay que vaciar el pie.
The high switch has lost its paddle, and never reports covered: El detector alto ha perdido su paleta y nunca indica cubierto
The high switch's paddle is jammed, and reports covered: La paleta del detector alto está atascada e indica cubierto
The low switch has lost its paddle, and never reports covered: El detector bajo ha perdido su paleta y nunca indica cubierto
The low switch's paddle is jammed, and reports covered: La paleta del detector bajo está atascada e indica cubierto
The feed hopper is empty, and nobody tops it up: La tolva de alimentación está vacía y nadie la rellena
The grit has bridged in the feed hopper: La granalla ha formado bóveda en la tolva de alimentación
The belt is slack: La banda está floja
The belt is wet: La banda está mojada
The gearmotor's speed is set too low: La velocidad del motorreductor está ajustada demasiado baja
A foreign object is wedged in the boot: Hay un cuerpo extraño encajado en el pie
The backstop does not hold: El antirretorno no sujeta
The belt's splice has parted: El empalme de la banda se ha roto
Buckets have torn off: Se han arrancado cangilones
The elevator's contactor is welded shut: El contactor del elevador está soldado
Reset the elevator's overload relay: Rearmar el relé térmico del elevador
Grit drawn from the discharge hopper in all: Granalla extraída de la tolva de descarga en total
of its tension: de su tensión
of full speed: de la velocidad plena
Capacity against the draw: Capacidad frente al consumo
Draw from the discharge hopper: Consumo de la tolva de descarga
larger buckets: cangilones mayores
a lower draw: un consumo menor
Grip of the belt on the head pulley: Agarre de la banda en la polea de cabeza
Friction of the belt on the lagged head pulley: Rozamiento de la banda en la polea de cabeza revestida
Slack-side tension, set by the take-ups: Tensión del ramal flojo, fijada por los tensores
tighter take-ups: tensores más apretados
Tension in the belt: Tensión en la banda
Width of the belt: Ancho de la banda
a wider belt: una banda más ancha
Fatigue of the head shaft: Fatiga del eje de cabeza
Diameter of the head shaft: Diámetro del eje de cabeza
slacker take-ups: tensores más flojos
Bearings of the head shaft: Rodamientos del eje de cabeza
Dynamic rating of a head bearing: Capacidad dinámica de un rodamiento de cabeza
Power of the screen's motor: Potencia del motor de la criba
Speed of the screen's cams: Velocidad de las levas de la criba
Screen motor rated power: Potencia nominal del motor de la criba
Number of the screen's V-belts: Número de correas de la criba
V-belts that drive the screen, section Z: Correas que mueven la criba, sección Z
Fatigue of the screen's camshaft: Fatiga del árbol de levas de la criba
Diameter of the screen's camshaft: Diámetro del árbol de levas de la criba
Fatigue of the camshaft's key: Fatiga de la chaveta del árbol de levas
Length of the camshaft's 5 × 5 mm key: Longitud de la chaveta de 5 × 5 mm del árbol de levas
Bearings of the camshaft: Rodamientos del árbol de levas
Dynamic rating of a camshaft bearing: Capacidad dinámica de un rodamiento del árbol de levas
Waiting because the hopper is full: En espera porque la tolva está llena
Waiting because the hopper still holds enough: En espera porque aún queda bastante en la tolva
Tension the belt: Tensar la banda
The take-up is screwed down to its mark: El tensor está apretado hasta su marca
Dry the belt and the head pulley: Secar la banda y la polea de cabeza
Gender of Bucket elevator: masculine
Beam under the feed hopper: Viga bajo la tolva de alimentación
Buckling of the frame's columns: Pandeo de las columnas del bastidor
Gate cylinder stroke: Carrera del cilindro de la compuerta
Gate stroke time, set by the exhaust throttles: Tiempo de carrera, fijado por los reguladores de escape
Leg of the frame's welds: Cateto de las soldaduras del bastidor
Welds of that beam: Soldaduras de esa viga
