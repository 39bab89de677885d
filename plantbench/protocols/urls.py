"""The place and the settings in a `--connect` URL or after a serial port's name."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from urllib.parse import parse_qsl, urlsplit

from plantbench.errors import InputError, unknown


def server_in(url: str, usual_port: int, known: Sequence[str], form: str) -> tuple[str, int, dict[str, str]]:
    """The host, the port and the settings. `form` tells the user how to write it. Raises ValueError."""
    parts = urlsplit(url)
    if not parts.hostname or parts.path.strip("/") or "@" in parts.netloc:
        raise InputError(form)
    settings = url_settings(parts.query, [*known, "timeout"])  # which `transport_for` has taken out, unless misspelt
    with suppress(ValueError):
        if parts.port != 0:
            return parts.hostname, parts.port or usual_port, settings
    raise InputError(f"a port is a number from 1 to 65535; {form}")


def url_settings(query: str, known: Sequence[str]) -> dict[str, str]:
    settings = {name.lower(): value for name, value in parse_qsl(query, keep_blank_values=True)}
    for name in settings:
        if name not in known:
            raise unknown("setting", name, known)
    return settings


def whole_setting(settings: Mapping[str, str], name: str, default: int, low: int, high: int) -> int:
    text = settings.get(name, str(default))
    if not (text.isdecimal() and len(text) < 10 and low <= int(text) <= high):
        raise InputError(f"{name} is a whole number from {low} to {high}, not {text!r}")
    return int(text)
