# Spanish for the parts of machine files. Translated by a language model; no native speaker has reviewed it.
This input has left its healthy state.: Esta entrada ha dejado su estado normal.
The machine may stop, or may not start.: La máquina puede pararse, o no arrancar.
Look at the device, and remove the cause.: Revise el equipo y elimine la causa.
