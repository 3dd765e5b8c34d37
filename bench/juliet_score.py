#!/usr/bin/env python3
"""Scores an analyzer on a seeded sample of NIST's Juliet C/C++ 1.3 suite.

Each case is analysed twice. It is *found* when its flawed half (-DOMITGOOD) gets a finding of the
case's weakness family, and a *false alarm* when its fixed half (-DOMITBAD) does. Windows-only,
wide-character, rand() and floating-point cases are left out. Peers get each case joined into one
translation unit with the suite's support file, so that they too see the whole program.
"""
import argparse
import hashlib
import json
import os
import re
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import tools


class Family(NamedTuple):
    juliet: tuple[int, ...]  # the suite's folders
    cwes: set[int]  # CWE tags that count for proviso
    clang: str  # patterns over each peer's diagnostic line
    gcc: str
    cppcheck: str


NEVER = r"(?!)"
TAINT = r"taint\.GenericTaint"
FAMILIES = {
    "command": Family((78,), {77, 78, 88}, TAINT, NEVER, NEVER),
    "path": Family((23, 36), {22, 23, 36, 73}, TAINT, NEVER, NEVER),
    "format": Family((134,), {134}, TAINT, NEVER, NEVER),
    "search-path": Family((427,), {15, 426, 427}, TAINT, NEVER, NEVER),
    "alloc-size": Family((789,), {770, 789}, "TaintedAlloc", "tainted-allocation", NEVER),
    "divide": Family((369,), {369}, "DivideZero|TaintedDiv", "tainted-divisor|div-by-zero", "zerodiv"),
    "bounds": Family(
        (121, 122, 124, 126, 127),
        {119, 120, 121, 122, 124, 125, 126, 127, 129, 170, 786, 787, 788, 805},
        r"ArrayBound|OutOfBounds|Buffer.*size|size of the buffer|fortify-source|PlacementNew",
        "tainted-array-index|tainted-offset|stringop-over|array-bounds",
        "OutOfBounds|negativeIndex",
    ),
    "memory-leak": Family((401,), {401, 772}, "(?i)leak", "malloc-leak", "(?i)memleak"),
    "double-free": Family((415,), {415, 675, 1341}, "release already|free released", "double-free", "doubleFree"),
    "use-after-free": Family((416,), {416, 672}, "after it is (freed|released)", "use-after-free", "dealloc(use|ret)"),
    "wrong-release": Family(
        (404, 590, 762),
        {404, 590, 762, 763},
        "MismatchedDeallocator|not memory allocated|should not be deallocated",
        "mismatch|free-of-non-heap|free-nonheap",
        "mismatchAllocDealloc|autovarInvalidDeallocation",
    ),
    "null": Family((476, 690), {476, 690}, r"(?i)null", "null-", "nullPointer|ctunullpointer"),
    "uninitialized": Family((457,), {457, 824, 908}, "(?i)uninit|garbage|undefined", "uninitialized", "(?i)uninit"),
    "handle-leak": Family((773, 775), {404, 772, 773, 775}, "never closed", "file-leak|fd-leak", "resourceLeak"),
    "double-close": Family((675,), {672, 675, 910, 1341}, "already closed", "double-f?close", "doubleFree"),
    "call-order": Family((666,), {666}, NEVER, "fd-phase", NEVER),
    "overflow": Family((190, 191), {190, 191}, NEVER, NEVER, "integerOverflow"),
    "truncation": Family((197,), {190, 197, 681}, NEVER, NEVER, NEVER),
    # A negative number becomes a huge size, so the finding may be that of the copy or of the allocation.
    "sign": Family(
        (194, 195),
        {119, 190, 194, 195, 681, 789},
        "ArrayBound|OutOfBounds|TaintedAlloc",
        "tainted-(size|allocation)|stringop-over",
        "signConversion|invalidFunctionArg|negativeIndex",
    ),
    "stack-address": Family((562,), {562}, "StackAddressEscape", "return-local-addr|stale-stack", "DanglingLifetime"),
}
LEFT_OUT = re.compile(r"w32|wchar_t|_rand_|_float_")
CASE_FILE = re.compile(r"(CWE\d+_\w+?_\d\d)(?:[a-e]|_bad|_good\w*)?\.(?:c|cpp)$")
CLANG_SINKS = "Sinks:\n" + "".join(f"- {{Name: {name}, Args: [0]}}\n" for name in ("fopen", "open", "putenv"))

Cases = dict[str, list[Path]]


def sample(juliet: Path, cwe: int, count: int, seed: str) -> Cases:
    cases: Cases = defaultdict(list)
    for path in sorted(juliet.glob(f"testcases/CWE{cwe}_*/**/CWE*")):
        match = CASE_FILE.match(path.name)
        if match and not LEFT_OUT.search(path.name):
            cases[match[1]].append(path)
    chosen = sorted(cases, key=lambda name: hashlib.sha256((seed + name).encode()).digest())[:count]
    return {name: cases[name] for name in chosen}


def flagged_by_proviso(args: argparse.Namespace, cases: Cases, family: Family, omit: str) -> set[str]:
    support = args.juliet / "testcasesupport"
    files = [path for paths in cases.values() for path in paths]
    arguments = ["--rules", "builtin:strict", *files, support / "io.c"]
    _, run = tools.check(args.proviso, arguments, [f"-I{support}", f"-D{omit}"])
    wanted = {
        rule["id"]
        for rule in run["tool"]["driver"]["rules"]
        if family.cwes & {int(n) for n in re.findall(r"external/cwe/cwe-(\d+)", json.dumps(rule))}
    }
    hits = json.dumps([result for result in run["results"] if result["ruleId"] in wanted])
    uris = re.findall(r'"uri": "(?:[^"]*/)?([^"/]+)"', hits)
    return {match[1] for uri in uris if (match := CASE_FILE.match(uri))} & set(cases)


def joined(paths: list[Path], support: Path) -> str:
    """The case as one translation unit: each of its unguarded headers and shared structs appears once."""
    text = "".join(path.read_text(encoding="latin-1") + "\n" for path in paths)
    headers = sorted(set(re.findall(r'#include "CWE.*"', text)))
    text = re.sub(r'#include "CWE.*"', "", text)
    for struct in set(re.findall(r"typedef struct _\w*structType\s*\{[^}]*\}\s*\w+;", text)):
        before, _, after = text.partition(struct)
        text = before + struct + after.replace(struct, "")
    helpers = re.sub(r"void (good|bad)\d\(\) \{ \}", "", (support / "io.c").read_text(encoding="latin-1"))
    return "\n".join([*headers, text, helpers])


def peer_output(args: argparse.Namespace, paths: list[Path], omit: str) -> str:
    support = args.juliet / "testcasesupport"
    with tempfile.TemporaryDirectory() as scratch:
        unit, sinks = Path(scratch, "unit" + paths[0].suffix), Path(scratch, "sinks.yaml")
        unit.write_text(joined(paths, support), encoding="latin-1")
        sinks.write_text(CLANG_SINKS)
        clang = tools.clang_command(args.clang, "-analyzer-config", f"optin.taint.TaintPropagation:Config={sinks}")
        gcc = ["gcc", "-S", "-o", os.devnull, "-fanalyzer"]
        commands = {
            "clang": [clang],
            "gcc": [gcc, [*gcc, "-fanalyzer-checker=taint"]],  # GCC 12 runs its taint checker instead of the rest
            "cppcheck": [["cppcheck", "-q", "--enable=warning", "--library=posix", "--template=warning: {id}"]],
        }[args.tool]
        flags = [f"-I{support}", f"-I{paths[0].parent}", f"-D{omit}", str(unit)]
        errors = "".join(tools.measure(command + flags).err for command in commands)
    if "error: " in errors:
        print(f"{args.tool} could not compile {paths[0].name}", file=sys.stderr)
    return "\n".join(line.split("warning: ", 1)[1] for line in errors.splitlines() if "warning: " in line)


def flagged_by_peer(args: argparse.Namespace, cases: Cases, family: Family, omit: str) -> set[str]:
    pattern = getattr(family, args.tool)
    if pattern == NEVER:
        return set()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outputs = pool.map(lambda paths: peer_output(args, paths, omit), cases.values())
        return {name for name, output in zip(cases, outputs) if re.search(pattern, output)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("juliet", type=lambda p: Path(p).resolve(), help="folder holding testcases/ and testcasesupport/")
    parser.add_argument("--tool", choices=["proviso", "clang", "gcc", "cppcheck"], default="proviso")
    tools.add_proviso_option(parser)
    tools.add_clang_option(parser)
    parser.add_argument("--per-cwe", type=int, default=40)
    parser.add_argument("--seed", default="dev")
    parser.add_argument("--family", action="append", choices=FAMILIES)
    parser.add_argument("--list", action="store_true", help="name each miss and false alarm")
    args = parser.parse_args()

    if args.tool == "proviso":
        tools.prepare(args.proviso)
    flagged = flagged_by_proviso if args.tool == "proviso" else flagged_by_peer
    start, total, found, alarms = time.time(), 0, 0, 0
    for name in args.family or FAMILIES:
        family = FAMILIES[name]
        cases = {k: v for cwe in family.juliet for k, v in sample(args.juliet, cwe, args.per_cwe, args.seed).items()}
        if not cases:
            sys.exit(f"no {name} cases under {args.juliet}")
        bad, good = flagged(args, cases, family, "OMITGOOD"), flagged(args, cases, family, "OMITBAD")
        print(f"{name:15} cases {len(cases):4}  found {len(bad):4}  false alarms {len(good):3}", flush=True)
        if args.list:
            print("".join(f"  missed {c}\n" for c in sorted(set(cases) - bad)), end="")
            print("".join(f"  false alarm {c}\n" for c in sorted(good)), end="")
        total, found, alarms = total + len(cases), found + len(bad), alarms + len(good)
    print(
        f"{args.tool}: {total} cases, found {100 * found / total:.1f}%, "
        f"false alarms {100 * alarms / total:.1f}%, {time.time() - start:.0f} s"
    )


if __name__ == "__main__":
    main()
