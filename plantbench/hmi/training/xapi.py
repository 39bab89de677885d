"""Results as xAPI 1.0.3 statements: a JSON array, as a learning record store takes it at `POST /statements`."""

import json
import uuid
from collections.abc import Sequence
from datetime import UTC, datetime
from urllib.parse import quote, urlsplit

from plantbench.errors import InputError
from plantbench.hmi.training.storage import Result
from plantbench.hmi.words import phrase

_ADL = "http://adlnet.gov/expapi"


def statements_json(results: Sequence[Result], home: str) -> bytes:
    """Oldest first. `home` is the address under which the learning system knows the trainees; it is never dialled."""
    home = home.strip()
    try:
        parts = urlsplit(home)
        sound = parts.scheme in ("http", "https") and parts.hostname and not (parts.query or parts.fragment)
    except ValueError:
        sound = False
    if not sound or any(sign.isspace() or sign in '<>"' for sign in home):
        raise InputError(phrase("Give an address such as https://learning.example.org"))
    return json.dumps([_statement(each, home) for each in reversed(results)], indent=1).encode()


def _statement(result: Result, home: str) -> dict[str, object]:
    """The id follows from the result, so a store that is sent one twice keeps it once."""
    record, base = result.record, f"{home.rstrip('/')}/plantbench"
    verb = "passed" if record.passed else "failed"
    own_login = result.account.casefold() == result.trainee.casefold()
    name = result.account if own_login else "/".join(filter(None, (result.account, result.trainee.casefold())))
    return {
        "id": str(uuid.uuid5(uuid.NAMESPACE_URL, f"{base}/results/{result.key}")),
        "timestamp": datetime.fromtimestamp(result.stamp, UTC).isoformat(timespec="milliseconds"),
        "actor": {"objectType": "Agent", "name": result.trainee, "account": {"homePage": home, "name": name}},
        "verb": {"id": f"{_ADL}/verbs/{verb}", "display": {"en-US": verb}},
        "object": {
            "objectType": "Activity",
            "id": f"{base}/exercises/{quote(result.exercise)}",
            "definition": {
                "type": f"{_ADL}/activities/simulation",
                "name": {"und": f"{result.machine}: {result.name}"},
            },
        },
        "result": {
            "score": {"scaled": record.score / 100, "raw": record.score, "min": 0, "max": 100},
            "success": record.passed,
            "completion": record.outcome == "completed",
            "duration": f"PT{record.duration:.2f}S",
            "extensions": {f"{base}/outcome": record.outcome, f"{base}/pass-mark": record.pass_mark},
        },
        "context": {"platform": "plantbench"},
    }
