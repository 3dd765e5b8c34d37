#!/usr/bin/env python3
"""Runs proviso and the Clang Static Analyzer side by side on a real code base.

Default: wall time, peak memory and findings on the code as it is, both tools on every core.
--plant (C only): how deep each tool gets. In a scratch copy every function reads getenv() on entry and
passes it to system() before one of its return or break statements, chosen by the seed; the figure
is how many of those calls are reported. Some lie in dead code, so compare the tools, not with 100%.
"""
import argparse
import os
import random
import re
import shutil
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import tools

Finding = tuple[str, int, str]  # file name, line, rule


def run_proviso(args: argparse.Namespace, files: list[Path]) -> tuple[set[Finding], int]:
    run, report = tools.check(args.proviso, files, args.flag, cache=True)
    findings = set()
    for result in report["results"]:
        place = result["locations"][0]["physicalLocation"]
        findings.add((Path(place["artifactLocation"]["uri"]).name, place["region"]["startLine"], result["ruleId"]))
    return findings, run.peak_mb


def run_clang(args: argparse.Namespace, files: list[Path]) -> tuple[set[Finding], int]:
    command = [*tools.clang_command(args.clang, "-analyzer-disable-checker=deadcode"), "-w", *args.flag]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        runs = list(pool.map(lambda file: tools.measure([*command, file]), files))
    findings = set()
    for file, run in zip(files, runs):
        if run.code:
            print(f"clang could not compile {file.name}", file=sys.stderr)
        for name, line, rule in re.findall(r"^(\S+?):(\d+):\d+: warning: .* \[(\S+)\]$", run.err, re.M):
            findings.add((Path(name).name, int(line), rule))
    return findings, max(run.peak_mb for run in runs)


def plant(path: Path, rng: random.Random) -> set[tuple[str, int]]:
    """Plants one flow in each function of the file, keeping line numbers; returns the sinks' places."""
    lines = path.read_text(encoding="latin-1").split("\n")
    sinks, start, exits, header = set(), None, [], ""
    for n, line in enumerate(lines):
        if start is None:
            header = line if re.match(r"[A-Za-z_]", line) else header
            if "(" in header and "=" not in header and re.search(r"(^|\)\s*)\{$", line):
                start, exits = n, []
        elif line.startswith("}"):
            if exits:
                at = rng.choice(exits)
                lines[start] += ' const char *pv = getenv("PV");'
                lines[at] = "system(pv);" + lines[at]
                sinks.add((path.name, at + 1))
            start, header = None, ""
        elif re.match(r"\s+(return|break)\b.*;$", line) and re.search(r"[;{}]$", lines[n - 1]):
            exits.append(n)
    path.write_text("\n".join(["char *getenv(const char *); int system(const char *);", *lines]), encoding="latin-1")
    return {(name, line + 1) for name, line in sinks}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="source files of one folder")
    tools.add_flag_option(parser)
    parser.add_argument("--tool", action="append", choices=["proviso", "clang"])
    tools.add_proviso_option(parser)
    tools.add_clang_option(parser)
    parser.add_argument("--plant", metavar="SEED")
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        files, sinks = args.files, set()
        if args.plant:
            shutil.copytree(files[0].parent, scratch, dirs_exist_ok=True)
            files = [Path(scratch, file.name) for file in files]
            sinks = {sink for file in files for sink in plant(file, random.Random(args.plant + file.name))}
        for tool in args.tool or ["clang", "proviso"]:
            if tool == "proviso":
                tools.prepare(args.proviso)
            start = time.time()
            findings, peak = (run_clang if tool == "clang" else run_proviso)(args, files)
            cost = f"{tool}: {time.time() - start:.1f} s, {peak} MB"
            if args.plant:
                reported = {(name, line) for name, line, rule in findings if re.search("GenericTaint|command", rule)}
                print(f"{cost}, planted {len(sinks)}, found {len(sinks & reported)}", flush=True)
            else:
                print(f"{cost}, findings {len(findings)} {dict(Counter(rule for *_, rule in findings))}", flush=True)


if __name__ == "__main__":
    main()
