# Words that agree with what they describe. A machine's own gender is in its catalogue.
Gender of valve: feminine
Gender of gate: feminine
Gender of lid: feminine
Gender of door: feminine
Gender of pump: feminine
Gender of conveyor: feminine
Gender of paddle: feminine
Gender of wheel: feminine
Stopped (feminine): Parada
Ready (feminine): Lista
Idle (feminine): Preparada
Suspended (feminine): Suspendida
Aborted (feminine): Abortada
Held (feminine): Retenida
Complete (feminine): Finalizada
Tripped (feminine): Disparada
Open (feminine): Abierta
Closed (feminine): Cerrada
Shut (feminine): Cerrada
Between (feminine): Intermedia
Covered (feminine): Cubierta
Locked out (masculine): Bloqueado
