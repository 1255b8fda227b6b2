"""Reads and checks one file. This runs in a worker process."""

from __future__ import annotations

import tempfile
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from termsheet.auditing.records import Result
from termsheet.auditing.setup import CONFIG, KINDS, Setup
from termsheet.core.collector import collector_paused
from termsheet.extractor.options import ReadOptions

if TYPE_CHECKING:
    from termsheet.checking import Checker


@collector_paused()  # the tree is freed on return, so it need never be searched
def examine_file(setup: Setup, path: Path) -> Result:
    from termsheet.auditing.statements import issuer_of, statements_of
    from termsheet.core.kinds.values import stored

    examination = _checker(setup).examine(path)
    report, subject = examination.report.as_json(), examination.subject
    report["path"] = ""
    report["message"] = report["message"] and report["message"].replace(str(path), path.name)
    if subject is None:
        return Result(report)
    statements = list(statements_of(subject))
    return Result(
        report,
        issuer=issuer_of(subject),
        pages=len(subject.document.pages),
        symbols=list(dict.fromkeys(statement["symbol"] for statement in statements)),
        terms=stored({"data": subject.extracted.data, "stated": subject.extracted.stated}),
        statements=statements,
    )


def examine_bytes(setup: Setup, suffix: str, content: bytes) -> Result:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"document{suffix}")
        path.write_bytes(content)
        return examine_file(setup, path)


@lru_cache(maxsize=1)
def _checker(setup: Setup) -> Checker:
    from termsheet.checking import Checker, CheckOptions

    folder = Path(tempfile.mkdtemp())  # inside the worker's own, which its pool removes
    for name, content in setup.files:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return Checker(
        CheckOptions(
            kinds=tuple(sorted(folder.glob(f"{KINDS}/*"))),
            reading=ReadOptions(setup.ocr, setup.password),
            lang=setup.lang,
            config=next(folder.glob(CONFIG), None),
        )
    )
