"""Runs jobs here, on the local cores or on a Dask cluster. Results come in the order of the jobs, whichever it is."""

import hashlib
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import AbstractContextManager, contextmanager
from importlib.metadata import version
from pathlib import Path
from typing import Any, Protocol, TypeVar

from plantbench.bench.loading import load_program
from plantbench.bench.reference import ProgramFile, names_a_file, split_instance
from plantbench.errors import ControllerError, InputError
from plantbench.maps.tables import split_options
from plantbench.textfile import split_entry
from plantbench.windows import pool_size

CONNECT_TIMEOUT = 10  # s, for a scheduler to answer and to have a worker

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")


class Mapper(Protocol):
    def __call__(self, function: Callable[[Job], Outcome], jobs: Sequence[Job], /) -> Iterator[Outcome]: ...


def fingerprint(*references: str | ProgramFile | None) -> str:
    """Of plantbench and of the files that these name."""
    digest = hashlib.sha256(version("plantbench").encode())
    for reference in filter(None, references):
        if isinstance(reference, ProgramFile):
            digest.update(load_program(reference).hash.encode())
            map_file = split_options(reference.map or "")[0]
            files = [Path(each) for each in (map_file, *filter(names_a_file, reference.stubs)) if each]
        else:
            files = [Path(split_instance(reference)[1])] if names_a_file(reference) else []
        for file, _ in map(split_entry, files):
            if not file.is_file():
                raise InputError(f"{file}: no such file; every worker needs it at this path")
            in_package = file.suffix == ".py" and file.with_name("__init__.py").is_file()
            for each in sorted(file.parent.glob("*.py")) if in_package else [file]:
                digest.update(each.read_bytes())
    return digest.hexdigest()


def require_same_code(code: str, *references: str | ProgramFile | None) -> None:
    """`code` is their fingerprint where the jobs were made."""
    if fingerprint(*references) != code:
        raise InputError("a worker has another plantbench, machine file or controller file than the command began with")


def workers(processes: int, scheduler: str | None) -> AbstractContextManager[Mapper]:
    return cluster(scheduler) if scheduler else local(processes)


@contextmanager
def local(processes: int) -> Iterator[Mapper]:
    if processes <= 1:
        yield map
        return
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(pool_size(processes), multiprocessing.get_context("spawn"), initializer=_tie_to_parent)
    try:
        yield pool.map
    except BrokenProcessPool:
        raise ControllerError("a worker process died; run without -j to see in which job") from None
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()  # a job may have hours to go
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _tie_to_parent() -> None:
    def leave_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent takes Ctrl-C, and ends the workers
    threading.Thread(target=leave_with_parent, daemon=True).start()


@contextmanager
def cluster(address: str) -> Iterator[Mapper]:
    """Dask gives the jobs of a worker that dies to the others."""
    try:
        import distributed
    except ImportError:
        raise InputError("--scheduler needs Dask; install plantbench with its [dask] extra") from None
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=CONNECT_TIMEOUT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"--scheduler {address}: no Dask scheduler answers there ({error})") from None

    def mapper(function: Callable[[Job], Outcome], jobs: Sequence[Job]) -> Iterator[Outcome]:
        for future in client.map(function, jobs, pure=False):
            yield future.result()

    with client:
        try:
            client.wait_for_workers(1, timeout=CONNECT_TIMEOUT)
        except TimeoutError:
            raise InputError(f"--scheduler {address}: the cluster has no worker") from None
        try:
            yield mapper
        except (dask.KilledWorker, dask.client.FutureCancelledError, ModuleNotFoundError) as error:
            raise ControllerError(f"the cluster at {address} could not finish a job: {error}") from None
