# Spanish for the plain states, the field view and the alarm list. Translated by a language model; no native speaker has reviewed it.
Waiting: En espera
Ready: Listo
In manual: En manual
Start refused.: Marcha rechazada.
Every permissive is met. Press Reset, then Start: Se cumplen todos los permisivos. Pulse Rearme y después Marcha
Interlocks: Enclavamientos
Field view: Vista de campo
Walk out to the machine: Ir a pie de máquina
Back to the operator's display: Volver a la pantalla de operación
Search: Buscar
"Hidden by the search: {count}": "Ocultas por la búsqueda: {count}"
The motor smells hot: El motor huele a quemado
The bearing smokes: El rodamiento humea
