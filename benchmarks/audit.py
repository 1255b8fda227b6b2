"""Speed of a whole audit beside pdfplumber, on one and two cores, on a rerun, and at scale.

    python benchmarks/audit.py [FOLDER] [--pages N] [--rounds N] [--scale N] [--only speed|scale]

Speed uses the PDFs below FOLDER that need no OCR, or else our rendered samples. They are repeated
up to --pages, each copy with a last line of its own so that none is skipped as identical.
A machine's speed drifts, so the contenders take turns. pdfplumber reads a fifth of the copies,
which makes its turn about as long as ours.
Scale audits N and 10 N short term sheets in text. An audit is timed as a whole command. Linux only.
"""

from __future__ import annotations

import argparse
import math
import os
import sys
import tempfile
import time
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import median

import pdfplumber
from timing import TERMSHEET, Run, timed

import termsheet
from termsheet.core.kinds.catalogue import SAMPLES
from termsheet.extractor.options import ReadOptions
from termsheet.extractor.reading import read_document


def text_layer_pages(path: Path) -> int:
    try:
        pages = read_document(path, ReadOptions(ocr="never")).pages
    except termsheet.UnreadableError:
        return 0
    return 0 if any(page.reading == "unreadable" for page in pages) else len(pages)


def audit(folder: Path, output: Path, cores: int | None = None) -> Run:
    return timed(*TERMSHEET, "audit", folder, "-o", output, cores=cores, statuses=(0, 1))


def pdfplumber_rate(files: Iterable[Path]) -> float:
    """Pages a second on one core, with its start-up left out."""
    os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
    start, pages = time.perf_counter(), 0
    for path in files:
        with pdfplumber.open(path) as pdf:
            pages += len([page.extract_text() for page in pdf.pages])
    return pages / (time.perf_counter() - start)


def speed(source: Path | None, wanted: int, rounds: int, scratch: Path) -> None:
    if source is None:
        source = scratch / "samples"
        for sample in SAMPLES.glob("*.yaml"):
            termsheet.render(sample, source, formats="pdf")
    usable = {path: n for path in sorted(source.rglob("*.pdf")) if (n := text_layer_pages(path))}
    if not usable:
        sys.exit(f"{source} holds no PDF with a text layer.")
    copies, folder = math.ceil(wanted / sum(usable.values())), scratch / "pdf"
    folder.mkdir()
    for n, path in enumerate([*usable] * copies):
        (folder / f"{n}.pdf").write_bytes(path.read_bytes() + b"\n%% %d\n" % n)
    pages = copies * sum(usable.values())
    print(f"{len(usable)} PDFs x {copies}, {pages} pages; pages a second, then ratios")
    print(_row("", ["pdfplumber", "one core", "two cores", "one/plumber", "two/one", "rerun"], ""))
    measured = []
    for n in range(1, rounds + 1):
        with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
            baseline = fresh.submit(pdfplumber_rate, [*usable] * math.ceil(copies / 5)).result()
        one, two, rerun = (
            pages / audit(folder, scratch / f"{n}-{cores}", cores).seconds for cores in (1, 2, 2)
        )
        measured.append([baseline, one, two, one / baseline, two / one, rerun / two])
        print(_row(f"round {n}", measured[-1]), flush=True)
    print(_row("median", map(median, zip(*measured, strict=True))))
    print(_row("goal", ["", "", "", 5, 1.7, 50], ""), end="\n\n")


def _row(name: str, cells: Iterable[object], style: str = ".2f") -> str:
    return f"{name:9}" + "".join(f"{cell:>13{style}}" for cell in cells)


def scale(count: int, scratch: Path) -> None:
    text = (SAMPLES / "drafts" / "tw-warrant-terms.txt").read_text(encoding="utf-8")
    code = termsheet.extract(SAMPLES / "drafts" / "tw-warrant-terms.txt").data["code"]
    print(f"{'files':>7}{'seconds':>9}{'processor':>11}  coordinator MB  rerun s  HTML MB")
    runs = []
    for files in (count, 10 * count):
        folder, output = scratch / f"{files}", scratch / f"{files}-out"
        folder.mkdir()
        for n in range(files):
            (folder / f"{n}.txt").write_text(text.replace(code, f"{30001 + n:06}"), "utf-8")
        runs.append(run := audit(folder, output))
        rerun, size = audit(folder, output), (output / "report.html").stat().st_size / 2**20
        print(
            f"{files:7}{run.seconds:9.1f}{run.processor_seconds:11.1f}{run.megabytes:16.0f}"
            f"{rerun.seconds:9.2f}{size:9.1f}"
        )
    print(f"ten times the files: {runs[1].seconds / runs[0].seconds:.1f}x the time (goal 10)")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--pages", type=int, default=3000)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--scale", type=int, default=1000)
    parser.add_argument("--only", choices=("speed", "scale"))
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if options.only != "scale":
            speed(options.folder, options.pages, options.rounds, Path(scratch))
        if options.only != "speed":
            scale(options.scale, Path(scratch))


if __name__ == "__main__":
    main()
