"""Runs many jobs on one warm kernel per core."""

import os
import queue
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import TypeVar

from tqdm import tqdm

from ..core.errors import CaseError, ReportError
from ..core.files import in_words
from .kernel import Kernel, KernelStopped

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")
_FILES_PER_KERNEL = 64


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def expected(error: Exception) -> CaseError | ReportError:
    """Any error, as one that a user can be told of."""
    if isinstance(error, CaseError | ReportError):
        return error
    if isinstance(error, OSError | UnicodeEncodeError):
        told = ReportError(in_words(error))
    else:
        told = ReportError(f"pavebook itself failed: {type(error).__name__}: {error}")
    told.__cause__ = error
    return told


def _allow_open_files(count: int) -> None:
    """macOS starts a program with 256, which the sockets of a kernel on every core would use up."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < count:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (count if hard < 0 else min(count, hard), hard))


@contextmanager
def on_kernels(
    work: Callable[[Kernel, Job], Outcome], jobs: Sequence[Job], label: str, workers: int | None = None
) -> Iterator[Iterator[tuple[Job, Outcome | CaseError | ReportError]]]:
    """Gives each job with its outcome or its error, as they finish. Leaving the block stops every kernel."""
    waiting, stop = deque(jobs), threading.Event()
    finished: queue.SimpleQueue[tuple[Job, Outcome | CaseError | ReportError]] = queue.SimpleQueue()
    unstarted: list[Exception] = []

    def attempt(kernel: Kernel, job: Job) -> Outcome:
        try:
            return work(kernel, job)
        except KernelStopped:
            if stop.is_set():
                raise
            return work(kernel, job)  # once more, in a new process

    def serve() -> None:
        try:
            with Kernel(stop) as kernel:
                take_jobs(kernel)
        except (ReportError, OSError) as error:  # the other kernels take its share
            unstarted.append(error)

    def take_jobs(kernel: Kernel) -> None:
        while not stop.is_set():
            try:
                job = waiting.popleft()
            except IndexError:
                return
            try:
                finished.put((job, attempt(kernel, job)))
            except Exception as error:
                finished.put((job, expected(error)))

    def outcomes() -> Iterator[tuple[Job, Outcome | CaseError | ReportError]]:
        for _ in tqdm(jobs, desc=label, unit="", disable=None if jobs else True):
            while True:
                try:
                    job, outcome = finished.get(timeout=0.2)  # a wait with no end would miss Ctrl-C on Windows
                    break
                except queue.Empty:
                    if finished.empty() and not any(thread.is_alive() for thread in threads):
                        raise (unstarted[0] if unstarted else ReportError("no kernel could be started")) from None
            yield job, outcome

    threads = [threading.Thread(target=serve) for _ in range(min(workers or cores(), len(jobs)))]
    _allow_open_files(_FILES_PER_KERNEL * (len(threads) + 1))
    try:
        for thread in threads:
            thread.start()
        yield outcomes()
    finally:
        stop.set()
        for thread in filter(threading.Thread.is_alive, threads):
            thread.join()


def all_on_kernels(work: Callable[[Kernel, Job], Outcome], jobs: Sequence[Job], label: str) -> list[Outcome]:
    """The outcomes in the order of the jobs. The first error is raised."""
    found: dict[int, Outcome] = {}
    with on_kernels(lambda kernel, index: work(kernel, jobs[index]), range(len(jobs)), label) as outcomes:
        for index, outcome in outcomes:
            if isinstance(outcome, CaseError | ReportError):
                raise outcome
            found[index] = outcome
    return [found[index] for index in sorted(found)]
