"""Writes files for many parts on all cores. A bad row is reported, and the rest go on."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from signal import SIG_IGN, SIGINT, signal

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.errors import InputError
from linear_cad.base.files import prepare_folder
from linear_cad.base.numbers import MOST_PIECES
from linear_cad.base.text import FileNames
from linear_cad.catalog.own import own_folder, use_own_tables
from linear_cad.families import registry
from linear_cad.geometry.kernel import require_kernel
from linear_cad.output.cad.export import write_files

_MOST_WORKERS_ON_WINDOWS = 61  # it cannot wait for more processes at once


@dataclass(frozen=True)
class Request:
    place: str  # in a list; empty for a code that was typed
    code: str
    quantity: int


@dataclass
class Job:
    place: str
    order_code: str
    quantity: int
    paths: list[Path]
    block: TitleBlock


@dataclass
class Plan:
    jobs: list[Job]
    errors: list[str]
    warnings: list[str]


def plan(rows: Iterable[Request], folder: Path, formats: Sequence[str], block: TitleBlock) -> Plan:
    """One job for each distinct part; rows that name the same part add up."""
    jobs: dict[str, Job] = {}
    errors, warnings, names = [], [], FileNames()
    for row in rows:
        try:
            part = registry.part(row.code)
            part.require_shape()
        except InputError as error:
            errors.append(f"{row.place}: {error}" if row.place else str(error))
            continue
        if job := jobs.get(part.order_code):
            job.quantity = min(job.quantity + row.quantity, MOST_PIECES)
            continue
        stem = names.stem(part.order_code)
        paths = [folder / f"{stem}.{format}" for format in formats]
        jobs[part.order_code] = Job(
            row.place or part.order_code, part.order_code, row.quantity, paths, block
        )
        warnings += [f"{part.order_code}: {warning}" for warning in part.warnings]
    if jobs:
        prepare_folder(folder)
    return Plan(list(jobs.values()), errors, warnings)


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run(jobs: Sequence[Job], tolerance_mm: float, workers: int) -> Iterator[tuple[Job, str]]:
    """Each job as it ends, with its error, or with an empty text if it succeeded."""
    if jobs:
        require_kernel()  # once, where workers are forked
    workers = min(workers, len(jobs) // 2)
    if sys.platform == "win32":
        workers = min(workers, _MOST_WORKERS_ON_WINDOWS)
    if workers < 2:
        yield from (_work(job, tolerance_mm) for job in jobs)
        return
    # Imported late, since it would slow the start of every command.
    from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait

    with ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(own_folder(),)) as pool:
        # Only a few jobs wait at a time, so that memory stays flat and Ctrl-C acts soon.
        running: set[Future[tuple[Job, str]]] = set()
        for job in jobs:
            running.add(pool.submit(_work, job, tolerance_mm))
            if len(running) > 2 * workers:
                done, running = wait(running, return_when=FIRST_COMPLETED)
                yield from (future.result() for future in done)
        yield from (future.result() for future in running)


def _start_worker(tables: Path | None) -> None:
    signal(SIGINT, SIG_IGN)
    use_own_tables(tables)


def _work(job: Job, tolerance_mm: float) -> tuple[Job, str]:
    try:
        write_files(registry.part(job.order_code), job.paths, tolerance_mm, job.quantity, job.block)
    except (InputError, RuntimeError) as error:
        return job, f"{job.place}: {error}"
    return job, ""
