#!/usr/bin/env python3
"""Measures how Proviso's cost depends on start-up, on cores and on the size of the program. Each time is a median."""
import argparse
import os
import random
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Sequence

import tools

FUNCTIONS_PER_FILE = 50
PRELUDE = """#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct record { int kind, cells[8]; char name[32]; struct record *next; };
"""
# Loops, strings, heap and streams, each with a call. @NEXT@ is another function, @N@ a small number.
BODIES = [
    """  int sum = 0;
  for (int i = 0; i < 8; i++)
    sum += record->cells[i] > @N@ ? record->cells[i] : value;
  return sum > 100 ? @NEXT@(record, sum) : sum;""",
    """  const char *name = getenv("NAME");
  if (!name || strlen(name) >= sizeof record->name)
    return -1;
  strcpy(record->name, name);
  return @NEXT@(record, value + @N@);""",
    """  struct record *copy = malloc(sizeof *copy);
  if (!copy)
    return -1;
  *copy = *record;
  int result = value > @N@ ? copy->kind : 0;
  free(copy);
  return @NEXT@(record, result);""",
    """  for (; record->next; record = record->next)
    switch (record->kind) {
    case 0: value++; break;
    case @N@: return @NEXT@(record, value);
    default: value ^= record->kind;
    }
  return value;""",
    """  FILE *file = fopen("records", "r");
  if (!file)
    return @NEXT@(record, @N@);
  if (fscanf(file, "%d", &value) == 1 && value >= 0 && value < 8)
    record->cells[value]++;
  return fclose(file);""",
]


def generate(folder: Path, functions: int) -> None:
    """Writes a C program in which each function but the first calls a random earlier one, in any file."""
    rng = random.Random(0)
    for first in range(0, functions, FUNCTIONS_PER_FILE):
        text = PRELUDE
        for number in range(first, min(first + FUNCTIONS_PER_FILE, functions)):
            callee = f"step{rng.randrange(number)}" if number else "outside"
            body = rng.choice(BODIES).replace("@NEXT@", callee).replace("@N@", str(rng.randint(1, 9)))
            text += f"int {callee}(struct record *, int);\n"
            text += f"int step{number}(struct record *record, int value) {{\n{body}\n}}\n"
        (folder / f"part{first}.c").write_text(text)


def cost(
    args: argparse.Namespace, arguments: Sequence[str | Path], flags: Sequence[str] = (), prefix: Sequence[str] = ()
) -> tuple[float, float]:
    """Seconds and peak MB, from an empty cache."""
    runs = [tools.check(args.proviso, arguments, flags, prefix, cache=True)[0] for _ in range(args.runs)]
    return statistics.median(run.seconds for run in runs), statistics.median(run.peak_mb for run in runs)


def edit(args: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        generate(Path(scratch), 10)
        seconds, peak = cost(args, [args.file or scratch], args.flag)
    print(f"one small file: {seconds:.2f} s, {peak:.0f} MB")


def cores(args: argparse.Namespace) -> None:
    usable = sorted(os.sched_getaffinity(0))
    if len(usable) < 2:
        sys.exit("this needs two cores")
    times = []
    for count in (1, 2):
        pin = ["taskset", "--cpu-list", ",".join(map(str, usable[:count]))]
        seconds, peak = cost(args, ["-j", str(count), *args.files], args.flag, pin)
        print(f"-j {count} on as many cores: {seconds:.1f} s, {peak:.0f} MB", flush=True)
        times.append(seconds)
    print(f"speed-up: {times[0] / times[1]:.2f}")


def size(args: argparse.Namespace) -> None:
    costs = []
    for functions in (args.functions, 10 * args.functions):
        with tempfile.TemporaryDirectory() as scratch:
            generate(Path(scratch), functions)
            seconds, peak = cost(args, [scratch])
        print(f"{functions} functions: {seconds:.1f} s, {peak:.0f} MB", flush=True)
        costs.append((seconds, peak))
    time, memory = (large / small for small, large in zip(*costs))
    print(f"ten times the code: {time:.1f} times the time, {memory:.1f} times the memory")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(action, runs: int, words: str) -> argparse.ArgumentParser:
        own = commands.add_parser(action.__name__, help=words, description=words)
        own.set_defaults(action=action)
        own.add_argument("--runs", type=int, default=runs, help=f"default {runs}")
        tools.add_proviso_option(own)
        return own

    own = command(edit, 9, "one small C file with the default packs, start-up included")
    own.add_argument("file", nargs="?", type=Path, help="default a generated one of 10 functions")
    tools.add_flag_option(own)
    own = command(cores, 1, "two threads on two cores against one thread on one")
    own.add_argument("files", nargs="+", type=Path)
    tools.add_flag_option(own)
    own = command(size, 1, "a generated C program against one of ten times its size")
    own.add_argument("--functions", type=int, default=2000, help="of the smaller one; default 2000")

    args = parser.parse_args()
    tools.prepare(args.proviso)
    args.action(args)


if __name__ == "__main__":
    main()
