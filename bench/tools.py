"""How the benchmarks run Proviso and Clang, and what they measure of a run. Needs Python 3.10 on Linux."""
import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple, Sequence

ROOT = Path(__file__).resolve().parent.parent
CLANG_CHECKERS = "optin.taint,security.ArrayBound,alpha.unix.cstring.OutOfBounds,unix,core,cplusplus"


class Run(NamedTuple):
    code: int
    out: str
    err: str
    seconds: float
    peak_mb: int  # resident memory of the largest process


def measure(command: Sequence[str | Path]) -> Run:
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        start = time.monotonic()
        try:
            process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=out, stderr=err)
        except OSError as error:
            sys.exit(f"cannot run {command[0]}: {error.strerror}")
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.monotonic() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        texts = [stream.read().decode(errors="replace") for stream in (out, err)]
    return Run(process.returncode, *texts, seconds, usage.ru_maxrss // 1024)


def add_proviso_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--proviso", default=str(ROOT / "proviso"), help="the launcher; default this checkout's")


def add_clang_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--clang", default="clang-22")


def add_flag_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--flag", action="append", default=[], help="a compiler flag, as --flag=-DX")


def prepare(proviso: str) -> None:
    """The first run may build Proviso and the second make its class archive. Neither is to be timed."""
    for _ in range(2):
        run = measure([proviso, "--version"])
        if run.code:
            sys.exit(run.err)


def check(
    proviso: str, arguments: Sequence[str | Path], flags: Sequence[str] = (), prefix: Sequence[str] = (),
    cache: bool = False
) -> tuple[Run, dict]:
    """Runs `proviso check` behind the prefix, with an empty cache or none; also returns the one run of its SARIF report."""
    with tempfile.TemporaryDirectory() as empty:
        caching = ["--cache", empty] if cache else ["--no-cache"]
        run = measure([*prefix, proviso, "check", *caching, "--format", "sarif", *arguments, "--", *flags])
    if not run.out:
        sys.exit(f"proviso exited {run.code} with no report: {run.err[-400:]}")
    if run.code not in (0, 1):
        print(f"proviso exited {run.code}: {run.err[-400:]}", file=sys.stderr)
    report = json.loads(run.out)["runs"][0]
    report["results"] = [result for result in report["results"] if not result.get("suppressions")]
    return run, report


def clang_command(clang: str, *analyzer_flags: str) -> list[str]:
    flags = [f"-analyzer-checker={CLANG_CHECKERS}", *analyzer_flags]
    return [clang, "--analyze", "-o", os.devnull, *(word for flag in flags for word in ("-Xclang", flag))]
