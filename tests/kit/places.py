"""Where the repository keeps what the tests read."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
CASES, EXAMPLES, KIT, PEERS = ROOT / "tests/cases", ROOT / "examples", ROOT / "tests/kit", ROOT / "tests/peers"
