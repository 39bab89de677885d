"""A plant in real time behind Modbus, OPC UA and the HMI: what `plantbench run` does, as a library.

Names load on first use, so that `launch` can be imported without the rest.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from plantbench.serve.plant import RunningPlant, serve
    from plantbench.serve.settings import Hmi, Modbus, OpcUa, PlannedFault, PlcLink, Settings

__all__ = ["Hmi", "Modbus", "OpcUa", "PlannedFault", "PlcLink", "RunningPlant", "Settings", "serve"]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(
        import_module(f"{__name__}.plant" if name in ("RunningPlant", "serve") else f"{__name__}.settings"), name
    )
