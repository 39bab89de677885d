# Words that agree with what they describe. What is not listed here is masculine.
Gender of Twin-shaft shredder: feminine
Gender of Rotary gravity filler: feminine
Gender of Sandblast station: feminine
Gender of Paddle mixer: feminine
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
