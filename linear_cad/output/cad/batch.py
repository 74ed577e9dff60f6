"""Writes files for many parts on all cores. A bad row is reported, and the rest go on."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from signal import SIG_IGN, SIGINT, signal
from typing import NamedTuple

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
_FEWEST_JOBS_PER_WORKER = 2  # or it is not worth starting
_QUEUED_JOBS_PER_WORKER = 2  # few, so that memory stays flat and Ctrl-C acts soon


@dataclass(frozen=True)
class Request:
    """A part that the user asked for, in a row of a list or on the command line."""

    place: str  # in a list; empty for a code that was typed
    code: str
    quantity: int


@dataclass(frozen=True)
class Job:
    """The files to write for one part."""

    place: str  # by which an error names the job
    order_code: str
    quantity: int
    paths: list[Path]
    block: TitleBlock


@dataclass(frozen=True)
class Plan:
    """The jobs of a batch, the errors of the rows that give none, and the parts' warnings."""

    jobs: list[Job]
    errors: list[str]
    warnings: list[str]


class Outcome(NamedTuple):
    """A job that has ended. Its error is None if its files were written."""

    job: Job
    error: str | None


def plan(rows: Iterable[Request], folder: Path, formats: Sequence[str], block: TitleBlock) -> Plan:
    """Returns a plan with one job for each distinct part, and creates the folder if it has any.

    Args:
        rows: What was asked for. The quantities of rows that name the same part add up.
        folder: Where the files go.
        formats: The extensions of each part's files, without a dot.
        block: The title block of drawings.
    """
    jobs: dict[str, Job] = {}
    errors = []
    warnings = []
    file_names = FileNames()
    for row in rows:
        try:
            part = registry.part(row.code)
            part.require_shape()
        except InputError as error:
            errors.append(f"{row.place}: {error}" if row.place else str(error))
            continue
        code = part.order_code
        if code in jobs:
            quantity = min(jobs[code].quantity + row.quantity, MOST_PIECES)
            jobs[code] = replace(jobs[code], quantity=quantity)
            continue
        stem = file_names.stem(code)
        paths = [folder / f"{stem}.{format}" for format in formats]
        jobs[code] = Job(row.place or code, code, row.quantity, paths, block)
        warnings += [f"{code}: {warning}" for warning in part.warnings]
    if jobs:
        prepare_folder(folder)
    return Plan(list(jobs.values()), errors, warnings)


def usable_cores() -> int:
    """Returns the number of cores on which this process may run."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def run(jobs: Sequence[Job], tolerance_mm: float, workers: int) -> Iterator[Outcome]:
    """Does `jobs` in at most `workers` processes, and yields the outcome of each as it ends.

    `tolerance_mm` is that of meshes.
    """
    if jobs:
        require_kernel()  # here, so that forked workers need not load it again
    workers = min(workers, len(jobs) // _FEWEST_JOBS_PER_WORKER)
    if sys.platform == "win32":
        workers = min(workers, _MOST_WORKERS_ON_WINDOWS)
    if workers > 1:
        yield from _run_in_pool(jobs, tolerance_mm, workers)
    else:
        for job in jobs:
            yield _do_job(job, tolerance_mm)


def _run_in_pool(jobs: Sequence[Job], tolerance_mm: float, workers: int) -> Iterator[Outcome]:
    # Imported late, since it would slow the start of every command.
    from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait

    with ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(own_folder(),)) as pool:
        queued: set[Future[Outcome]] = set()
        for job in jobs:
            queued.add(pool.submit(_do_job, job, tolerance_mm))
            if len(queued) > _QUEUED_JOBS_PER_WORKER * workers:
                done, queued = wait(queued, return_when=FIRST_COMPLETED)
                for future in done:
                    yield future.result()
        for future in queued:
            yield future.result()


def _start_worker(own_tables: Path | None) -> None:
    signal(SIGINT, SIG_IGN)  # Ctrl-C is the parent's to handle
    use_own_tables(own_tables)


def _do_job(job: Job, tolerance_mm: float) -> Outcome:
    try:
        part = registry.part(job.order_code)
        write_files(part, job.paths, tolerance_mm, job.quantity, job.block)
    except (InputError, RuntimeError) as error:
        return Outcome(job, f"{job.place}: {error}")
    return Outcome(job, None)
