# Spanish for the faults, probes and field actions that machines share. Translated by a language model; no native speaker has reviewed it.
The sensor {tag} is slow: El sensor {tag} es lento
The sensor {tag} is stuck: El sensor {tag} está congelado
The sensor {tag} drifts: El sensor {tag} deriva
The sensor {tag} is noisy: El sensor {tag} tiene ruido
The sensor {tag} chatters: El sensor {tag} rebota
The sensor {tag} switches later and later: El sensor {tag} conmuta cada vez más tarde
The sensor {tag} has a broken wire: El sensor {tag} tiene un cable roto
The machine is not locked out: La máquina no está bloqueada
The emergency stop was pressed, and the job was not done: Se pulsó la parada de emergencia y el trabajo no se hizo
The isolator is off and locked: El seccionador está abierto y con candado
The isolator is on: El seccionador está cerrado
Nothing is wrong: No hay nada anormal
Maintenance has repaired the machine: Mantenimiento ha reparado la máquina
The overload relay had not tripped: El relé térmico no se había disparado
The overload relay is reset: El relé térmico está rearmado
The overload relay is still too hot to reset: El relé térmico aún está demasiado caliente para rearmarlo
The drive had not tripped: El variador no se había disparado
The drive is reset: El variador está rearmado
The drive is still too hot to reset: El variador aún está demasiado caliente para rearmarlo
It is empty now: Ya no queda nada
Lock out the isolator: Bloquear el seccionador
Remove the lock and switch the isolator on: Quitar el candado y cerrar el seccionador
Inspect the machine: Inspeccionar la máquina
Have maintenance repair the machine: Hacer que mantenimiento repare la máquina
True motor speed: Velocidad real del motor
Motor winding temperature: Temperatura del devanado del motor
Reset the drive: Rearmar el variador
Torque that the motor develops: Par que desarrolla el motor
Good product in all: Producto bueno en total
The drive's I²t store, of its trip level: I²t del variador, sobre su nivel de disparo
of rated: de la nominal
of the outlet: de la salida
buckets: cangilones
of the open flow: del caudal en abierto
Look inside the machine: Mirar dentro de la máquina
No damage can be seen: No se ve ningún daño
Parts are still moving: Aún hay piezas en movimiento
The isolator is still on: El seccionador sigue cerrado
Lock out first: Bloquee primero
Maintenance will not start until it is safe: Mantenimiento no empezará hasta que sea segura
Maintenance needs to know what to repair: Mantenimiento necesita saber qué reparar
Report the cause first: Indique primero la causa
Maintenance found nothing wrong with what was reported: Mantenimiento no encontró nada mal en lo indicado
Maintenance has repaired what was reported: Mantenimiento ha reparado lo indicado
Look in the starter cabinet: Mirar en el armario de arranque
The contactors are clean: Los contactores están limpios
The motor is still turning: El motor sigue girando
Shut off the air and bleed the lines: Cortar el aire y purgar las líneas
The air hisses out: El aire sale silbando
The valve stays shut until the lock comes off: La válvula queda cerrada hasta que se quite el candado
The air lines are under pressure: Las líneas de aire tienen presión
The grease is clean: La grasa está limpia
Look under the coupling guard: Mirar bajo el resguardo del acoplamiento
A bearing is too hot to touch: Un rodamiento quema al tacto
Maintenance has repaired the damage: Mantenimiento ha reparado los daños
Isolation: Aislamiento
All is at rest, and nothing is stored.: Todo está parado y no queda energía acumulada.
Isolator: Seccionador
To the machine: A la máquina
"Locked out: no supply": "Bloqueo: sin tensión"
