# Spanish for plain states, the field view and what follows a run. Translated by a language model; no native speaker has reviewed it.
Waiting: En espera
Ready: Listo
In manual: En manual
Start refused.: Marcha rechazada.
Every permissive is met. Press Reset, then Start: Se cumplen todos los permisivos. Pulse Rearme y después Marcha
Interlocks: Enclavamientos
Field view: Vista de campo
Walk out to the machine: Ir a pie de máquina
Back to the display: Volver a la pantalla
Search: Buscar
"Hidden by the search: {count}": "Ocultas por la búsqueda: {count}"
The motor smells hot: El motor huele a quemado
The bearing smokes: El rodamiento humea
Playback: Reproducción
Play: Reproducir
Operator's display: Pantalla de operación
Retry from here, unscored: Repetir desde aquí, sin puntuar
Retry, not scored: Repetición, sin puntuar
Go on: Continuar
Your exercise is being brought back…: Se está recuperando su ejercicio…
Working out this moment…: Calculando este momento…
The machine's model has changed since, so this may differ from what happened.: El modelo de la máquina ha cambiado desde entonces, y esto puede diferir de lo ocurrido.
This result is from before attempts were kept, so it cannot be played back.: Este resultado es anterior a que se guardaran los intentos, y no se puede reproducir.
The machine of this attempt is not running.: La máquina de este intento no está en la planta.
The exercise has changed since this attempt, so it cannot be taken up again.: El ejercicio ha cambiado desde este intento, y no se puede retomar.
Training record: Expediente de formación
Trainees by exercise: Alumnos por ejercicio
A name leads to the trainee's printable record, and a score to its debrief.: Un nombre lleva al expediente imprimible del alumno, y una puntuación a su análisis.
These exercises were done on a simulator.: Estos ejercicios se hicieron en un simulador.
Print: Imprimir
Account: Cuenta
Attempts: Intentos
"Attempts: {count}": "Intentos: {count}"
Date: Fecha
Export: Exportar
Export xAPI: Exportar xAPI
Address of your learning system: Dirección de su plataforma de formación
"Nothing is sent: the address is only written into the file, with each name.": "No se envía nada: la dirección solo se escribe en el archivo, junto a cada nombre."
Give the same address each time, or one trainee will count as two.: Indique siempre la misma dirección; si no, un mismo alumno contará como dos.
Critical mistake: Error crítico
"Give an address such as https://learning.example.org": "Indique una dirección como https://learning.example.org"
Working out the checks…: Calculando las comprobaciones…
