"""One cylinder or one drive: sized with no machine, or as part of any."""

from plantbench.sizing.single.cylinder import CYLINDER
from plantbench.sizing.single.drive import DRIVE

PARTS = {part.name: part for part in (CYLINDER, DRIVE)}
