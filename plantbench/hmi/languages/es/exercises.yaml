# Spanish for what several machines' exercises share. Translated by a language model; no native speaker has reviewed it.
Select automatic: Seleccionar automático
Touch the speed on the panel to enter a new value.: Toque la velocidad en el panel para introducir otro valor.
If it will not start, open "Why won't it start?" and see which permissive is missing.: Si no arranca, abra «¿Por qué no arranca?» y vea qué permiso falta.
The machine is in production, and you are its operator. Something will go wrong.: La máquina está en producción y usted es su operador. Algo va a fallar.
Work out the cause from the alarms and the trends, and report it. Then have it repaired safely, and restart.: Deduzca la causa por las alarmas y las tendencias, e indíquela. Después haga que la reparen con seguridad y vuelva a arrancar.
Have the fault repaired: Hacer reparar la avería
Keep it in production for 10 s: Mantenerla en producción durante 10 s
Open Field actions, and lock out before any job inside the machine.: Abra Acciones de campo y bloquee antes de cualquier trabajo dentro de la máquina.
Remove the lock before you press Reset and Start.: Quite el candado antes de pulsar Rearme y Marcha.
Deal with it yourself, safely, and bring the machine back into production.: Resuélvalo usted mismo, con seguridad, y devuelva la máquina a producción.
Clear the jam: Quitar el atasco
Reset the overload relay: Rearmar el relé térmico
Release the emergency stop: Liberar la parada de emergencia
Press Reset, wait for Ready, then press Start.: Pulse Rearme, espere a Listo y pulse Marcha.
The work is signed off and everybody is clear. Make the machine safe to run, and start it.: El trabajo está firmado y no queda nadie cerca. Deje la máquina segura y arránquela.
Remove the lock: Quitar el candado
Guards go back before the power does. The lock is under Field actions.: Los resguardos se reponen antes que la tensión. El candado está en Acciones de campo.
Find the cause from the alarms, the trends and what you can see, and report it. Then put it right safely, and restart.: Halle la causa por las alarmas, las tendencias y lo que vea, e indíquela. Después corríjala con seguridad y vuelva a arrancar.
Put the fault right: Corregir la avería
Lock out under Field actions, and wait until nothing is left that could hurt you, before any job inside.: Bloquee en Acciones de campo y espere a que no quede nada peligroso antes de cualquier trabajo en el interior.
If none of the jobs fits the cause, call maintenance. They repair what you have reported.: Si ningún trabajo corresponde a la causa, llame a mantenimiento. Reparará lo que usted haya indicado.
before putting the fault right: antes de corregir la avería
before clearing the jam: antes de quitar el atasco
before digging out the drum: antes de vaciar la cuba
before closing the guard: antes de cerrar el resguardo
before closing the door: antes de cerrar la puerta
before emptying the bin: antes de vaciar el depósito
before setting what the order calls for: antes de ajustar lo que pide la orden
Find the fault: Encuentre la avería
Get it running again: Volver a ponerla en marcha
Walk round the machine, and look at each part.: Recorra la máquina y mire cada pieza.
