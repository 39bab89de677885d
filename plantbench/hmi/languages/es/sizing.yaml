# The sizing page, and the checks and parameters that several machines share.
Sizing: Dimensionado
This machine declares no sizing checks.: Esta máquina no declara comprobaciones de dimensionado.
Units: Unidades
Metric: Métricas
US: EE. UU.
Calculation sheet: Memoria de cálculo
Parameter file: Archivo de parámetros
Start the plant with these values: Arrancar la planta con estos valores
Parameters: Parámetros
Checks: Comprobaciones
As running: En uso
As designed: De diseño
Mended: Corregidos
'Values that differ from the running plant: {count}': 'Valores distintos de los de la planta: {count}'
assumed: supuesto
sizing only: solo dimensionado
'No check fails, but {count} of {total} cannot be relied on.': 'Ninguna comprobación falla, pero {count} de {total} no son fiables.'
'Correct the marked values first: {names}': 'Corrija antes los valores marcados: {names}'
The machine goes back to power-up with these values. Its contents, faults and incidents are lost.: La máquina vuelve al encendido con estos valores. Se pierden su contenido, sus averías y sus incidentes.
Started again: Reiniciada
'Checks that fail: {failed} of {total}': 'Comprobaciones que no cumplen: {failed} de {total}'
Every check passes.: Todas las comprobaciones cumplen.
Check: Comprobación
Demand: Demanda
Capacity: Capacidad
Used: Uso
Margin: Margen
Passes: Cumple
Fails: No cumple
These checks do not replace an engineer's sign-off.: Estas comprobaciones no sustituyen la firma de un ingeniero.
'Then these fail: {checks}': 'Entonces dejan de cumplir: {checks}'
No size within the range of one parameter passes.: Ningún tamaño dentro del rango de un solo parámetro cumple.
'It cannot be worked out: {reason}': 'No se puede calcular: {reason}'
'Outside the method''s range: {reason}': 'Fuera del rango del método: {reason}'
A PLC is attached to this machine. Disconnect it first, or its program would lose track of the plant.: Hay un PLC conectado a esta máquina. Desconéctelo antes, o su programa perdería el estado de la planta.
'{value} is outside the allowed range, {range}': '{value} está fuera del rango permitido, {range}'
'{unit} cannot be converted to {wanted}': '{unit} no se puede convertir a {wanted}'
'{text} is not a number with a unit, such as {example}': '{text} no es un número con unidad, como {example}'
unknown unit {unit}: unidad desconocida {unit}
Motor rated power: Potencia nominal del motor
IEC motor: Motor IEC
NEMA motor: Motor NEMA
relay setting: ajuste del relé
more belts: más correas
Safety factor wanted against fatigue: Factor de seguridad exigido a fatiga
metric bar: barra métrica
inch bar: barra en pulgadas
Life wanted of the bearings: Vida exigida a los rodamientos
a bearing rated at least: un rodamiento de al menos
a longer key: una chaveta más larga
Power of the motor: Potencia del motor
Motor rated speed: Velocidad nominal del motor
gear ratio: relación de reducción
plate: chapa
cylinder: cilindro
air pressure: presión de aire
Torque at the gearbox output: Par a la salida del reductor
Gearbox ratio: Relación del reductor
Gearbox efficiency: Rendimiento del reductor
Overload relay above the running current: Relé térmico por encima de la corriente de marcha
a larger hopper: una tolva mayor
a larger weld: una soldadura mayor
Dynamic rating of the shaft's bearings: Capacidad dinámica de los rodamientos del eje
Flow that the controller can see: Caudal que el controlador puede ver
Stroke of a gate: Carrera de una compuerta
Time for which a batch is mixed; presets its dial: Tiempo de mezclado de un lote; preajusta su selector
a longer mix: un mezclado más largo
a quicker stroke: una carrera más rápida
a faster valve: una válvula más rápida
a higher switch: un interruptor más alto
'{name} is set to {value}, but the sizes make it {other}': '{name} está fijado en {value}, pero las medidas dan {other}'
