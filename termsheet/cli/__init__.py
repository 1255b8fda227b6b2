"""The `termsheet` command. Each subcommand's module has `add_arguments` and `run`.

A subcommand's module imports the product only inside `run`, so that help is instant.
"""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from termsheet.cli.common import Exit, say
from termsheet.core.collector import collect_seldom
from termsheet.core.errors import TermsheetError

_COMMANDS = (
    "render",
    "extract",
    "check",
    "compare",
    "audit",
    "serve",
    "new",
    "kinds",
    "rules",
    "doctor",
)
_INTERRUPTED = 130


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="termsheet",
        description="Render, extract and check securities terms in Thai, Chinese and Persian.",
        epilog="Exit status: 0 no error, 1 an error found, 2 unreadable input or a wrong call.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name in _COMMANDS:
        module = import_module(f"termsheet.cli.{name}")
        command = commands.add_parser(name, help=module.__doc__, description=module.__doc__)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"termsheet {version('termsheet')}")
        parser.exit()


def main(arguments: Sequence[str] | None = None) -> int:
    collect_seldom()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    options = build_parser().parse_args(arguments)
    try:
        status = int(options.run(options))
        sys.stdout.flush()
        return status
    except TermsheetError as error:
        say(error)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader has gone, as with `| head`; Python must not try to flush again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        if os.environ.get("TERMSHEET_DEBUG"):
            raise
        say(f"Stopped on a fault of ours ({error!r}). Set TERMSHEET_DEBUG=1 to see where.")
    return Exit.BAD_INPUT
