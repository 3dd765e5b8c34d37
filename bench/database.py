#!/usr/bin/env python3
"""Times Proviso from an empty cache on compilation databases, such as those of Linux, and Clang on the first of them.

    bench/database.py --clang clang-22 ipv4.json
    bench/database.py ipv4.json net.json:2g all.json:6g

What follows a colon limits Java's heap. Each time is also given as a multiple of the first. Use an idle machine.
"""
import argparse
import json
import os
import shlex
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import tools

# What decides how the code is read. The rest is for the compiler that the build used, and Clang may refuse it.
WITH_VALUE = ("-I", "-D", "-U", "-include", "-isystem", "-iquote", "-idirafter")
ALONE = ("-std=", "-nostdinc", "-O", "-m32", "-m64", "-fshort-wchar", "-funsigned-char")


def clang_flags(entry: dict) -> list[str]:
    words = iter((entry.get("arguments") or shlex.split(entry["command"]))[1:])
    flags = []
    for word in words:
        if word in WITH_VALUE:
            flags += [word, next(words)]
        elif word.startswith(WITH_VALUE + ALONE):
            flags.append(word)
    return flags


def clang_seconds(clang: str, database: Path) -> float:
    def analyse(entry: dict) -> None:
        command = [*tools.clang_command(clang), "-w", *clang_flags(entry), entry["file"]]
        if subprocess.run(command, cwd=entry["directory"], capture_output=True, check=False).returncode:
            print(f"clang could not compile {entry['file']}", file=sys.stderr)

    start = time.monotonic()
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        list(pool.map(analyse, json.loads(database.read_text())))
    return time.monotonic() - start


def proviso(launcher: str, database: Path, heap: str) -> tuple[tools.Run, dict]:
    options = f"{os.environ.get('PROVISO_JAVA_OPTS', '')} -Xmx{heap}"
    folder = json.loads(database.read_text())[0]["directory"]
    with tempfile.TemporaryDirectory() as scratch:
        stats = Path(scratch, "stats.json")
        prefix = ["env", "-C", folder, *([f"PROVISO_JAVA_OPTS={options}"] if heap else [])]
        run, _ = tools.check(launcher, ["-p", database, "--stats", stats], prefix=prefix, cache=True)
        return run, json.loads(stats.read_text())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("databases", nargs="+", metavar="DATABASE[:HEAP]")
    parser.add_argument("--clang", help="also time this Clang, on every core")
    tools.add_proviso_option(parser)
    args = parser.parse_args()
    launcher = os.path.abspath(args.proviso)
    tools.prepare(launcher)
    databases = [(Path(name).resolve(), heap) for name, _, heap in (word.partition(":") for word in args.databases)]
    print("| Database | Files | Functions | Heap | Time | Peak | Internal errors | Seconds by phase |\n" + "|---" * 8 + "|")
    times = []
    for database, heap in databases:
        run, stats = proviso(launcher, database, heap)
        times.append(run.seconds)
        phases = ", ".join(f"{phase} {seconds:.1f}" for phase, seconds in stats["seconds"].items() if phase != "total")
        print(f"| {database.name} | {stats['files']} | {stats['functions']} | {heap or 'default'} "
              f"| {run.seconds:.1f} s ({run.seconds / times[0]:.1f} times) | {run.peak_mb} MB "
              f"| {stats['internalErrors']} | {phases} |", flush=True)
    if args.clang:
        seconds = clang_seconds(args.clang, databases[0][0])
        print(f"\nClang takes {seconds:.0f} s on {databases[0][0].name}, and Proviso {times[0] / seconds:.3f} of that.")


if __name__ == "__main__":
    main()
