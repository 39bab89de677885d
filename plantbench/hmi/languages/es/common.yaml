# Spanish for what several machines share. Translated by a language model; no native speaker has reviewed it.
PackML state number: Número de estado PackML
First cause of the present trip; 0 for none: Primera causa del disparo actual; 0 si no hay
Start button: Pulsador de marcha
Stop button, normally closed: Pulsador de paro, normalmente cerrado
Reset button: Pulsador de rearme
Emergency stop circuit closed: Circuito de emergencia cerrado
Mode selector at manual: Selector de modo en manual
Changes every half second while the plant runs: Cambia cada medio segundo mientras la planta funciona
Simulated time: Tiempo simulado
The motor is off until the relay has cooled and is reset.: El motor queda parado hasta que el relé se enfríe y se rearme.
Find what loaded the motor. Let the relay cool and reset it, then press Reset and Start.: Busque qué sobrecargó el motor. Deje enfriar el relé, reármelo y pulse Rearme y Marcha.
A contactor is welded shut, or its coil is open.: Un contactor está soldado, o su bobina está cortada.
A contactor is welded shut, its coil is open, or the isolator is off.: Un contactor está soldado, su bobina está cortada o el seccionador está abierto.
Motor current: Corriente del motor
Somebody reached into the machine while it was not locked out: Alguien metió la mano en la máquina sin haberla bloqueado
Somebody reached into the machine before it was safe: Alguien metió la mano en la máquina antes de que fuera segura
"{job}, too soon: {danger}": "{job}, antes de tiempo: {danger}"
The emergency stop is pressed: La parada de emergencia está pulsada
Power circuit: Circuito de potencia
Supply: Red
Tripped: Disparado
Closed: Cerrado
Open: Abierto
Healthy: Correcto
Coasting: Por inercia
Current: Corriente
Torque: Par
High: Alto
Drive not tripped: Variador sin disparar
The drive has been overloaded for too long.: El variador ha estado sobrecargado demasiado tiempo.
The motor is off until the drive is reset.: El motor queda parado hasta que se rearme el variador.
Lock out and find what loaded the motor. Reset the drive, then press Reset and Start.: Bloquee la máquina y busque qué sobrecargó el motor. Rearme el variador y pulse Rearme y Marcha.
The supply valve passes, or the level transmitter reads too little.: La válvula de llenado fuga, o el transmisor de nivel mide de menos.
The tank will overflow.: El depósito rebosará.
Check that the supply has stopped. Have the valve and the transmitter checked.: Compruebe que el llenado ha parado. Haga revisar la válvula y el transmisor.
The valve is stuck, or its position switch has failed.: La válvula está agarrotada, o su final de carrera ha fallado.
The level can no longer be controlled.: Ya no se puede controlar el nivel.
Compare command and feedback on the valve. Lock out and call maintenance.: Compare orden y confirmación de la válvula. Bloquee la máquina y avise a mantenimiento.
The drive will trip.: El variador se disparará.
The tank was filled past its brim: El depósito se llenó por encima del borde
Speed: Velocidad
Clear: Libre
Low: Bajo
Lock out and call maintenance.: Bloquee la máquina y avise a mantenimiento.
The gate is stuck, its air is low, or a reed switch has failed.: La compuerta está agarrotada, le falta aire o un detector ha fallado.
Compare command and feedback on the gate. Lock out and free it.: Compare orden y confirmación de la compuerta. Bloquee la máquina y libérela.
Between: Intermedio
Mixing time left: Mezcla restante
Motor speed over the gear ratio: Velocidad del motor entre la relación del reductor
Motor torque at the gearbox output: Par del motor a la salida del reductor
Mixing speed: Velocidad de mezcla
The drive has tripped on overload: El variador se ha disparado por sobrecarga
The coupling has failed, or the shaft's speed sensor has.: Ha fallado el acoplamiento, o el sensor de velocidad del eje.
The batch is not being mixed.: El lote no se está mezclando.
The batch cannot go on.: El lote no puede continuar.
The batch is off its recipe.: El lote no cumple la receta.
Look for a leak before you start again.: Busque una fuga antes de volver a arrancar.
The bearing is dry or worn.: El rodamiento está seco o gastado.
Running on will seize the bearing.: Seguir en marcha gripará el rodamiento.
Bearing temperature high: Temperatura de rodamiento alta
The machine will trip at 80 °C.: La máquina se disparará a 80 °C.
Finish the batch if you can, and call maintenance.: Termine el lote si puede y avise a mantenimiento.
Drive torque: Par motriz
Vibration: Vibración
Batch: Lote
Mix: Mezcla
At torque limit: En límite de par
Bearing: Rodamiento
Drive speed: Vel. variador
"{job}, with the isolator still on": "{job}, con el seccionador aún conectado"
A motor's winding passed its thermal limit: El devanado de un motor superó su límite térmico
The winding is burnt out: El devanado está quemado
The winding reached {heat} °C: El devanado alcanzó {heat} °C
bottles: botellas
The {first} and {second} contactors were closed together: Los contactores {first} y {second} estuvieron cerrados a la vez
The {second} contactor closed while the {first} contactor was still arcing: El contactor {second} cerró mientras el contactor {first} aún tenía arco
