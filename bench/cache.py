#!/usr/bin/env python3
"""Times a cold run, a run with nothing changed, a run after one edit, shards, and the language server after a save.

    bench/cache.py --edit lstring.c ~/lua .
    bench/cache.py --edit net/ipv4/ping.c --only warm,edit --heap 2g ~/linux -p ../net.json

The first argument is the folder to run in, and the rest goes to `proviso check`. The edit puts a statement on a new line
into the middle function of the file, so it also shifts the lines below; the file is put back afterwards. Use an idle machine.
"""
import argparse
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import tools

STEPS = ("uncached", "cold", "warm", "edit", "shards", "lsp")


class Run:
    def __init__(self, options, scratch, name, *more):
        self.name, self.report, self.stats = name, scratch / f"{name}.sarif", scratch / f"{name}.json"
        command = [options.proviso, "check", "-o", self.report, "--stats", self.stats, *more, *options.arguments]
        self.start = time.monotonic()
        self.process = subprocess.Popen(command, cwd=options.folder, stderr=subprocess.DEVNULL)

    def wait(self):
        _, status, usage = os.wait4(self.process.pid, 0)
        self.process.returncode = os.waitstatus_to_exitcode(status)
        if self.process.returncode not in (0, 1):
            sys.exit(f"{self.name}: exit code {self.process.returncode} from {self.process.args}")
        self.seconds, self.cpu = time.monotonic() - self.start, usage.ru_utime + usage.ru_stime
        self.megabytes = usage.ru_maxrss // 1024
        return self

    def show(self, cold):
        counts = json.loads(self.stats.read_text())
        print(f"| {self.name} | {self.seconds:.1f} s ({self.seconds / cold.seconds:.1%}) "
              f"| {self.cpu:.1f} s ({self.cpu / cold.cpu:.1%}) | {self.megabytes} MB "
              f"| {counts['filesParsed']} | {counts['functionsInferred']} | {counts['functionsExplored']} |", flush=True)


def same(one, other):
    if one.read_bytes() != other.read_bytes():
        sys.exit(f"the reports {one.name} and {other.name} differ")


@contextmanager
def edited(file, number=1):
    original = file.read_bytes()
    starts = list(re.finditer(rb"\)\s*\{\r?\n", original))
    starts = [start for start in starts if re.match(rb"\S", original[original.rfind(b"\n", 0, start.end() - 2) + 1:])]
    if not starts:
        sys.exit(f"no function was found in {file}")
    at = starts[len(starts) // 2].end()
    try:
        file.write_bytes(original[:at] + b"\tvolatile int edited = %d; edited++;\n" % number + original[at:])
        yield
    finally:
        file.write_bytes(original)


def language_server(options, cache):
    """The seconds from each of several saves until the saved file's findings arrive."""
    file = (options.folder / options.edit).resolve()
    server = subprocess.Popen([options.proviso, "lsp", "--cache", cache, *options.arguments], cwd=options.folder,
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def send(**message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        server.stdin.flush()

    def await_summary():
        while True:
            length = int(server.stdout.readline().split(b":")[1])
            while server.stdout.readline().strip():
                pass
            message = json.loads(server.stdout.read(length))
            if message.get("method") == "window/showMessage" and message["params"]["type"] == 1:
                sys.exit(message["params"]["message"])
            if message.get("method") == "window/logMessage" and message["params"]["type"] == 3:
                return

    send(id=1, method="initialize", params={"rootUri": options.folder.resolve().as_uri(), "capabilities": {}})
    send(method="initialized", params={})
    await_summary()
    seconds = []
    for number in range(2, 9):
        with edited(file, number):
            start = time.monotonic()
            send(method="textDocument/didSave", params={"textDocument": {"uri": file.as_uri()}})
            await_summary()
            seconds.append(time.monotonic() - start)
    server.stdin.close()
    server.wait()
    return seconds


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--proviso", type=os.path.abspath, default=Path(__file__).resolve().parent.parent / "proviso")
    parser.add_argument("--edit", required=True, help="the source to edit, from the folder")
    parser.add_argument("--only", default=",".join(STEPS), help="of " + ", ".join(STEPS) + "; cold always runs")
    parser.add_argument("--shards", type=int, default=4)
    parser.add_argument("--heap", help="the limit of Java's heap, as 2g")
    parser.add_argument("folder", type=Path)
    parser.add_argument("arguments", nargs=argparse.REMAINDER)
    options = parser.parse_args()
    steps = options.only.split(",")
    if not set(steps) <= set(STEPS):
        parser.error("--only takes " + ", ".join(STEPS))
    tools.prepare(options.proviso)
    if options.heap:
        os.environ["PROVISO_JAVA_OPTS"] = f"{os.environ.get('PROVISO_JAVA_OPTS', '')} -Xmx{options.heap}"
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        cache = scratch / "cache"
        print("| Run | Time | Processor | Peak | Files parsed | Functions inferred | Explored |\n|---|---|---|---|---|---|---|")
        cold = Run(options, scratch, "cold", "--cache", cache).wait()
        cold.show(cold)
        size = sum(file.stat().st_size for file in cache.rglob("*") if file.is_file())
        for step, more in (("uncached", ["--no-cache"]), ("warm", ["--cache", cache])):
            if step in steps:
                run = Run(options, scratch, step, *more).wait()
                run.show(cold)
                same(cold.report, run.report)
        if "edit" in steps:
            with edited(options.folder / options.edit):
                run = Run(options, scratch, "edit", "--cache", cache).wait()
                run.show(cold)
                if "uncached" in steps:
                    same(run.report, Run(options, scratch, "edit-uncached", "--no-cache").wait().report)
        if "shards" in steps:
            shards = [Run(options, scratch, f"shard-{i}", "--cache", scratch / "shared", "--shard", f"{i}/{options.shards}")
                      for i in range(1, options.shards + 1)]
            for shard in shards:
                shard.wait().show(cold)
        print(f"\nThe cache of the cold run holds {size / 2**20:.1f} MB.")
        if "lsp" in steps:
            seconds = language_server(options, cache)
            print(f"Findings follow a save in {statistics.median(seconds):.2f} s, the median of "
                  + ", ".join(f"{one:.2f}" for one in seconds) + ".")


if __name__ == "__main__":
    main()
