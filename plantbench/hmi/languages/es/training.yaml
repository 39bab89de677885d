# Spanish for the training pages. Translated by a language model; no native speaker has reviewed it.
Report the cause: Indicar la causa
Hint: Pista
Cause reported: Causa indicada
There are no more hints.: No hay más pistas.
The cause has already been reported.: La causa ya se ha indicado.
No exercise is under way.: No hay ningún ejercicio en curso.
A name has from 1 to 40 characters.: Un nombre tiene de 1 a 40 caracteres.
The class is full.: La clase está llena.
Somebody in the class already has this name.: Alguien de la clase ya tiene este nombre.
Field action: Acción de campo
Fault: Avería
Fault removed: Avería eliminada
Clear fault: Quitar avería
Choose: Elegir
"Re-running: {percent} %": "Recalculando: {percent} %"
Resumed: Reanudado
Paused: En pausa
Starting conditions: Condiciones iniciales
The model or its controller has changed since, so the machine stands a little differently.: El modelo o su controlador han cambiado desde entonces, así que la máquina no queda exactamente igual.
Step or rewind: Avanzar o retroceder
Step forward and pause: Avanzar y pausar
Rewind: Retroceder
Starting condition: Condición inicial
Saved: Guardado
Restored: Restaurado
Save: Guardar
Resume: Reanudar
Pause: Pausar
Deleted: Borrado
Stepped: Avance
What was done on this machine since then is undone.: Se deshace lo hecho en esta máquina desde entonces.
Rewound: Retroceso
The time controls are off.: Los controles de tiempo están desactivados.
A real PLC is attached, and its timers and memory cannot be paused, hurried or wound back.: Hay un PLC real conectado, y sus temporizadores y su memoria no se pueden pausar, acelerar ni hacer retroceder.
a rewind or a restore is still under way: todavía hay un retroceso o una restauración en curso
that has already happened: eso ya ha ocurrido
Restore: Restaurar
Delete: Borrar
Delete this starting condition?: ¿Borrar esta condición inicial?
Name for the present moment: Nombre para el momento actual
All goals met: Objetivos cumplidos
Unsafe access: Acceso inseguro
Out of time: Tiempo agotado
Ended early: Interrumpido
That is not a number.: Eso no es un número.
Passed: Apto
Not passed: No apto
Trainee: Alumno
Exercise: Ejercicio
Score: Nota
Result: Resultado
No results yet: Aún no hay resultados
Debrief: Análisis
Faults: Averías
Actions: Acciones
There is no such result of yours.: No existe ese resultado entre los suyos.
"This result is not saved yet: the disk refuses it.": "Este resultado aún no está guardado: el disco lo rechaza."
"{time} min · pass mark {mark} of 100": "{time} min · se aprueba con {mark} de 100"
Class: Clase
Exercises: Ejercicios
Timeline: Cronología
Part: Apartado
Points: Puntos
Why: Motivo
Injected: Avería provocada
To be injected: Se provocará
To be removed: Se quitará
Active and planned: Activas y programadas
On a condition, such as state == EXECUTE: Con una condición, como state == EXECUTE
Repair the machine: Reparar la máquina
Inject: Provocar
in {time}: en {time}
Size: Magnitud
After (s): Tras (s)
Faults of the link to the PLC: Averías del enlace con el PLC
Every reply comes late: Todas las respuestas llegan tarde
A share of the replies never arrives: Parte de las respuestas no llega
The connection is cut, and cannot be made again: La conexión se corta y no se puede restablecer
The link works, but the sensors keep their last values: El enlace funciona, pero los sensores quedan congelados
Cancelled: Cancelado
Field actions: Acciones de campo
What was found: Lo que se ha encontrado
Nothing has been done yet.: Aún no se ha hecho nada.
Locked out: Bloqueada
Isolator on: Seccionador cerrado
From outside: Desde fuera
Inside the machine: Dentro de la máquina
Instructor station: Puesto del instructor
Force: Forzar
Sensors and actuators: Sensores y actuadores
"Probes: the physical truth": "Sondas: la verdad física"
"Give a value: a number, or 1 for on and 0 for off.": "Indique un valor: un número, o 1 para activado y 0 para desactivado."
Release force: Quitar forzado
"Goals: {met} of {count}": "Objetivos: {met} de {count}"
Removed: Retirado
Handed out: Asignado
Give to all: Asignar a todos
The trainee's machine is put away. The results are kept.: Se retira la máquina del alumno. Los resultados se conservan.
Results: Resultados
End the exercise: Terminar ejercicio
It will be scored as it stands.: Se puntuará tal como está.
End: Terminar
Nobody has joined yet. Trainees open Training and give their name.: Aún no hay nadie. Los alumnos abren Formación e indican su nombre.
Progress: Progreso
Reading the briefing: Leyendo las instrucciones
"{time} left": quedan {time}
Free practice: Práctica libre
Step in: Entrar
Give: Asignar
Remove: Retirar
Everybody: Todos
Nobody has joined yet.: Aún no hay nadie en la clase.
Briefing and hints: Instrucciones y pistas
You have {time} min. Acknowledge each alarm within {delay} s.: Tiene {time} min. Reconozca cada alarma en menos de {delay} s.
Goals: Objetivos
Training: Formación
"Stepped in: {name}": En el puesto de {name}
Finished: Terminado
Step out: Salir del puesto
Report: Indicar
Begin: Empezar
Done: Hecho
To do: Pendiente
Take a hint (−{cost} points): Pedir una pista (−{cost} puntos)
Your machine is put away. Your results are kept.: Se retira su máquina. Sus resultados se conservan.
Leave the class: Dejar la clase
Your results: Sus resultados
Join the class: Unirse a la clase
You get a machine of your own. Nothing that you do there touches the plant or other trainees.: Tendrá una máquina propia. Nada de lo que haga en ella afecta a la planta ni a otros alumnos.
Give the same name again to come back to your machine and your results.: Indique el mismo nombre para volver a su máquina y a sus resultados.
Leave: Salir
Join: Unirse
"Best: {score}": "Mejor: {score}"
Your name: Su nombre
Time to acknowledge: Tiempo de reconocimiento
Diagnosis: Diagnóstico
Order of actions: Orden de las acciones
Product lost: Producto perdido
Hints: Pistas
Safety: Seguridad
The slowest acknowledgement took {delay} s; {allowed} s is allowed.: El reconocimiento más lento tardó {delay} s; se permiten {allowed} s.
"{right} of {count} steps came in this order: {steps}.": "{right} de {count} pasos siguieron este orden: {steps}."
"Lost: {lost} {unit}. Allowed: {allowed}.": "Pérdida: {lost} {unit}. Se permite: {allowed}."
"{met} of {count} goals were met.": Se cumplieron {met} de {count} objetivos.
Reaching into a machine that is not locked out fails the exercise.: Meter la mano en una máquina sin bloquear suspende el ejercicio.
"Alarms never acknowledged: {missed} of {count}.": "Alarmas sin reconocer: {missed} de {count}."
"Reported: {answer}. It was: {truth}.": "Se indicó: {answer}. La causa era: {truth}."
"Right, from the symptoms alone: {truth}.": "Correcto, solo por los síntomas: {truth}."
"Incidents: {count}. The first: {harm}.": "Incidentes: {count}. El primero: {harm}."
"Hints taken: {count}, at {cost} points each.": "Pistas pedidas: {count}, a {cost} puntos cada una."
"No cause was reported. It was: {truth}.": "No se indicó ninguna causa. Era: {truth}."
"A guess, made before the fault had appeared: {truth}.": "Una conjetura, hecha antes de que apareciera la avería: {truth}."
"Right, but only after a look inside the machine: {truth}.": "Correcto, pero solo tras mirar dentro de la máquina: {truth}."
No harm was done.: No hubo ningún daño.
Time cannot go back while an exercise is being scored.: El tiempo no puede retroceder mientras se puntúa un ejercicio.
There is no such starting condition.: No existe esa condición inicial.
A starting condition of this name exists. Delete it, or choose another name.: Ya hay una condición inicial con este nombre. Bórrela o elija otro nombre.
You have one answer, and a wrong one does not pass. Maintenance repairs what you report.: Tiene una sola respuesta, y con una errónea no se aprueba. Mantenimiento repara lo que usted indique.
You may inspect first. The answer counts half if you give it after a repair.: Puede inspeccionar primero. La respuesta vale la mitad si la da después de una reparación.
The answer counts half if you give it after a look inside the machine.: La respuesta vale la mitad si la da después de mirar dentro de la máquina.
Isolator on, not locked out: Seccionador cerrado, sin bloqueo
"Try-start: it has no supply": "Prueba de arranque: no tiene tensión"
Mistakes: Errores
Expected: Lo esperado
What you did: Lo que hizo
Verdict: Valoración
seed {seed}: semilla {seed}
Try to start it, to prove the lock-out: Intentar arrancar, para comprobar el bloqueo
Left out: Omitido
Unsafe: Inseguro
Forbidden: Prohibido
In order: En orden
Nothing was done: No se hizo nada
Nothing was done.: No se hizo nada.
Refused: Rechazado
Right: Correcto
Out of order: Fuera de orden
Repeated: Repetido
Needless: Innecesario
"You left out a critical step: {step}.": "Omitió un paso crítico: {step}."
before “{step}”: antes de «{step}»
which this exercise forbids: lo que este ejercicio prohíbe
You pressed {step} at {time}, {why}.: Pulsó {step} en el minuto {time}, {why}.
At {time} you chose “{step}”, {why}.: En el minuto {time} eligió «{step}», {why}.
“{step}” at {time} was out of order.: «{step}» en el minuto {time} estuvo fuera de orden.
“{step}” at {time} was once too often.: «{step}» en el minuto {time} fue una vez de más.
“{step}” at {time} was not needed.: «{step}» en el minuto {time} no hacía falta.
At {time} you reported “{answer}”. It was “{truth}”.: En el minuto {time} indicó «{answer}». Era «{truth}».
You reported the cause at {time}, before anything had gone wrong.: Indicó la causa en el minuto {time}, antes de que nada fallara.
Needless steps: Pasos innecesarios
Critical mistakes: Errores críticos
"Needless, repeated or refused steps: {count}.": "Pasos innecesarios, repetidos o rechazados: {count}."
Reaching into a machine before it is locked out and safe fails the exercise.: Meter la mano en una máquina sin bloquear, o antes de que sea segura, suspende el ejercicio.
A critical mistake fails the exercise, and leaves at most {most} points.: Un error crítico suspende el ejercicio y deja como mucho {most} puntos.
This counts only as far as the goals were met.: Cuenta solo en la medida en que se cumplieron los objetivos.
"Right, but only after a repair: {truth}.": "Correcto, pero solo tras una reparación: {truth}."
"Right: {truth}.": "Correcto: {truth}."
At {time} you chose “{step}”, in spite of the danger “{danger}”.: En el minuto {time} eligió «{step}», a pesar del peligro «{danger}».
You called maintenance at {time}, and they refused because of the danger “{danger}”.: Llamó a mantenimiento en el minuto {time}, y se negó por el peligro «{danger}».
Wait until it is still and cool: Esperar a que nada se mueva ni queme
Wait until nothing is stored: Esperar a que no quede energía acumulada
Not needed this time: Esta vez no hacía falta
"{met} of {count} were met: a wrong cause does not count.": "Se cumplieron {met} de {count}: una causa errónea no cuenta."
You took {count}, at {cost} points each.: Pidió {count}, a {cost} puntos cada una.
"{terms} points. Each costs {cost}, or {repair} if it is a repair.": "{terms} puntos. Cada uno cuesta {cost}, o {repair} si es una reparación."
You reported “{answer}”. It was “{truth}”.: Indicó «{answer}». Era «{truth}».
"You were right: {truth}.": "Acertó: {truth}."
"{right} of the {count} scored steps came in order.": "{right} de los {count} pasos puntuados siguieron el orden."
"{count} in all. The first was “{harm}”.": "{count} en total. El primero fue «{harm}»."
"{lost} {unit}, against an allowance of {allowed}.": "{lost} {unit}, frente a un margen de {allowed}."
Press Begin first, in the briefing.: Pulse primero Empezar, en las instrucciones.
Press Go on first.: Pulse primero Continuar.
'Further mistakes, among the steps below: {count}': 'Otros errores, entre los pasos de abajo: {count}'
Too late: Demasiado tarde
“{step}” at {time} came too late, after “{other}”.: «{step}» en el minuto {time} llegó demasiado tarde, después de «{other}».
Release the emergency stop: Liberar la parada de emergencia
"{switch}: Yes": "{switch}: Sí"
"{switch}: No": "{switch}: No"
Fails the attempt: Suspende el intento
End and replace: Terminar y sustituir
End and give: Terminar y asignar
"Exercises under way: {count} ({names}). Each ends now and is scored as it stands. “{title}” follows.": "Ejercicios en curso: {count} ({names}). Cada uno termina ahora y se puntúa tal como está. Después sigue «{title}»."
