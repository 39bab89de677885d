# Spanish for the screens. Translated by a language model; no native speaker has reviewed it.
Language name: Español
Decimal mark: ","
Undefined: Indefinido
Clearing: Borrando fallo
Stopped: Parado
Starting: Arrancando
Idle: Preparado
Suspended: Suspendido
Execute: En producción
Stopping: Parando
Aborting: Abortando
Aborted: Abortado
Holding: Reteniendo
Held: Retenido
Unholding: Liberando
Suspending: Suspendiendo
Unsuspending: Reanudando
Resetting: Rearmando
Completing: Finalizando
Complete: Finalizado
Normal: Normal
Active, unacknowledged: Activa, sin reconocer
Active, acknowledged: Activa, reconocida
Cleared, unacknowledged: Normalizada, sin reconocer
Shelved: Aplazada
Suppressed: Suprimida
Out of service: Fuera de servicio
Acknowledged: Reconocida
Emergency stop: Parada de emergencia
Silenced: Silenciada
Horn: Bocina
Unshelved: Aplazamiento anulado
Pressed: Pulsado
Returned to service: Puesta en servicio
Taken out of service: Retirada de servicio
Released: Liberado
Set: Ajustado
Switched on: Activado
Switched off: Desactivado
Your role does not allow this.: Su rol no permite esta acción.
"Refused: {reason}": "Rechazado: {reason}"
Not saved in the journal.: No se ha guardado en el registro.
An emergency stop button is pressed, or its circuit is broken.: Hay una seta de emergencia pulsada, o su circuito está cortado.
Power to the drives is cut. Parts may still be coasting.: Los accionamientos quedan sin tensión. Puede haber piezas girando por inercia.
Find out why it was pressed. When all are safe, release it, then press Reset and Start.: Averigüe por qué se pulsó. Cuando todos estén a salvo, libérela y pulse Rearme y Marcha.
Emergency stop released: Parada de emergencia liberada
Stop button released: Pulsador de paro liberado
Mode selector at automatic: Selector de modo en automático
No trip is waiting for Reset: Ningún disparo pendiente de rearme
Reset has been pressed: Rearme pulsado
The controller has tripped the machine for this reason.: El controlador ha disparado la máquina por este motivo.
The machine stays stopped until it is reset.: La máquina queda parada hasta que se rearme.
Remove the cause, then press Reset and Start.: Elimine la causa y pulse Rearme y Marcha.
Actuators: Actuadores
Sensors: Sensores
Overview: Vista general
Machine: Máquina
Alarms: Alarmas
Trends: Tendencias
Journal: Registro
Production: Producción
Diagnostics: Diagnóstico
Acknowledge all: Reconocer todas
All configured alarms: Alarmas configuradas
No alarms: Sin alarmas
Shelved, suppressed or out of service: Aplazadas, suprimidas o fuera de servicio
None: Nada
Connected: Conectado
Not connected: Desconectado
never written: nunca escrito
never read: nunca leído
forced: Forzado
saturated: saturado
Peers: Equipos remotos
Address: Dirección
Protocol: Protocolo
State: Estado
Poll period: Periodo de sondeo
Requests: Peticiones
Inputs and outputs: Entradas y salidas
Tag: Variable
Description: Descripción
Address (from 0): Dirección (desde 0)
Reference: Referencia
Raw: Bruto
Value: Valor
Notes: Notas
"Late ticks: {count}": "Ciclos con retraso: {count}"
No peer has connected: No se ha conectado ningún equipo
This machine is on no wire: Esta máquina no está en ningún bus
Last request: Última petición
Last exception: Última excepción
Actuators never written: Actuadores nunca escritos
Sensors never read: Sensores nunca leídos
"Forced values, marked F: {count}": "Valores forzados, marcados con F: {count}"
"The history is not being saved: {reason}": "El histórico no se está guardando: {reason}"
No data from the plant. The values shown are stale.: Sin datos de la planta. Los valores mostrados no son actuales.
Pages: Páginas
Simulation paused: Simulación en pausa
Machines: Máquinas
Simulation: Simulación
Alarm: Alarma
Action: Acción
Event: Evento
Incident: Incidente
Rule broken: Regla incumplida
Last hour: Última hora
Last 8 hours: Últimas 8 horas
Last 24 hours: Últimas 24 horas
Last 7 days: Últimos 7 días
All that is kept: Todo lo guardado
Kind: Tipo
Period: Periodo
Export CSV: Exportar CSV
Time: Hora
Subject: Asunto
User: Usuario
Nothing in this period: Nada en este periodo
Only the newest {count} are shown. The export has them all.: Solo se muestran las {count} más recientes. La exportación las incluye todas.
Too many rows to export. Choose a shorter time.: Demasiadas filas para exportar. Elija un periodo más corto.
Everything: Todo
"{count} more": "{count} más"
Run time: Tiempo en marcha
Made: Producido
Down time: Tiempo perdido
Rejected: Rechazado
Times are simulated. A stop on purpose is not down time. ≈ marks an estimate from run time.: Los tiempos son simulados. Una parada voluntaria no es tiempo perdido. ≈ indica una estimación por tiempo de marcha.
OEE is availability × performance × quality; quality counts as 100 % where nothing measures it.: El OEE es disponibilidad × rendimiento × calidad; la calidad cuenta como 100 % si nada la mide.
Availability: Disponibilidad
Performance: Rendimiento
Quality: Calidad
OEE: OEE
Pens: Plumas
Force released: Forzado retirado
High priority: Prioridad alta
Medium priority: Prioridad media
Low priority: Prioridad baja
Cause: Causa
Consequence: Consecuencia
Silence: Silenciar
Acknowledge: Reconocer
Time to respond: Tiempo de respuesta
Shelve for: Aplazar durante
Shelve: Aplazar
This alarm will stay silent until it is returned to service.: Esta alarma no avisará hasta que vuelva a ponerse en servicio.
First out: Primera causa
Return to service: Poner en servicio
Priority: Prioridad
Take out of service: Retirar de servicio
Unshelve: Anular aplazamiento
"{count} set aside": "{count} apartadas"
Starts: Arranques
Command: Orden
stale: no actual
Feedback: Confirmación
From {low} to {high}: De {low} a {high}
Change to {position}?: ¿Cambiar a {position}?
Panel: Panel
Mode: Modo
Change: Cambiar
Auto: Auto
Manual: Manual
"Manual: hold to run": "Manual: mantener pulsado"
Is everybody clear of the machine?: ¿Están todos lejos de la máquina?
Release: Liberar
Release emergency stop: Liberar parada de emergencia
New value: Nuevo valor
Reset: Rearme
Start: Marcha
Stop: Paro
Cancel: Cancelar
Apply: Aplicar
No: No
Yes: Sí
Built-in controller: Controlador integrado
External PLC: PLC externo
Press Reset, then Start: Pulse Rearme y después Marcha
Skip to the page's content: Saltar al contenido de la página
Waiting for the PLC: Esperando al PLC
PLC link lost: Enlace con el PLC perdido
The PLC has stopped writing this machine's outputs.: El PLC ha dejado de escribir las salidas de esta máquina.
Nothing controls the machine, and Stop does not work. Its drives may still be running.: Nada controla la máquina y Paro no funciona. Sus accionamientos pueden seguir en marcha.
If it is running, press the emergency stop. Then check the PLC, the network and Diagnostics.: Si está en marcha, pulse la parada de emergencia. Después revise el PLC, la red y Diagnóstico.
"PLC link lost: its outputs are stale": "Enlace con el PLC perdido: sus salidas no son actuales"
No PLC: Sin PLC
Repaired: Reparado
Running: En marcha
"Ready: press Start": "Todo listo: pulse Marcha"
Why won't it start?: ¿Por qué no arranca?
Permissives: Permisivos
The PLC is connected: El PLC está conectado
First cause of the trip: Primera causa del disparo
Incidents: Incidentes
Not met: No se cumple
Details ({count}): Detalles ({count})
On: Activo
Off: Inactivo
Plant time: Tiempo de planta
Outputs that led to it: Salidas que lo provocaron
Now: Ahora
Trend: Tendencia
Earlier: Antes
Later: Después
Zoom in: Acercar
Zoom out: Alejar
Close window: Cerrar ventana
All machines: Todas las máquinas
Held down: Mantenido pulsado
the plant has stopped: la planta se ha detenido
database or disk is full: el disco está lleno
the file is damaged: el archivo está dañado
file is not a database: el archivo no es una base de datos
