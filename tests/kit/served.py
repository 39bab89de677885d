"""`plantbench run` as a user starts it: its own process, on free ports."""

import json
import signal
import subprocess
import sys

from waiting import wait_for

FREE_PORTS = ("--modbus-port", "0", "--opcua-port", "0", "--hmi-port", "0")


class Served:
    def __init__(self, folder, *args):
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder
        self.ready_file, self.log = folder / "ready.json", folder / "log.txt"
        options = [*FREE_PORTS, "--ready-file", self.ready_file, "--data-dir", folder / "data", *args]
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "plantbench", "run", *map(str, options)],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )

    @property
    def output(self):
        return self.log.read_text()

    def wait_ready(self):
        wait_for(lambda: self.ready_file.exists() or self.process.poll() is not None, "the ready file")
        assert self.process.poll() is None, self.output
        self.ready = json.loads(self.ready_file.read_text())
        return self

    def stop(self, how=signal.SIGTERM):
        if self.process.poll() is None:
            self.process.send_signal(how)
        try:
            return self.process.wait(60)
        except subprocess.TimeoutExpired:
            self.process.kill()
            raise
