# Spanish for the parts of machine files. Translated by a language model; no native speaker has reviewed it.
This input has left its healthy state.: Esta entrada ha dejado su estado normal.
The machine may stop, or may not start.: La máquina puede pararse, o no arrancar.
Look at the device, and remove the cause.: Revise el equipo y elimine la causa.
Retracted: Retraído
Extended: Extendido
Home: En reposo
Diverting: Desviando
At the start: En el inicio
At the end: En el final
Item present: Pieza presente
Working: Trabajando
Error: Error
Heating: Calentando
Locked: Enclavado
Locked (feminine): Enclavada
Full: Lleno
Not reached: No alcanzado
Reached: Alcanzado
Shut: Cerrado
Reverse: Retroceso
wire {level}: cable a {level}
