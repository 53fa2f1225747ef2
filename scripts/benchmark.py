"""Time fst-morph and its peers side by side, as whole processes, on the start of a text.

    python scripts/benchmark.py TEXT... [--words 1000000] [--runs 3] [--peers DIR]

The peers are installed from PyPI into an environment of their own. Run it on an idle machine.
"""

import argparse
import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import time
import venv
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from fst_morph.text.input import read_lines

PEER_PACKAGES = ["farasa==0.0.1", "farahidi", "nltk", "PyStemmer", "text2tashkeel==0.1.0"]
# What each peer imports, and how it answers a line.
PEERS = {
    "Farasa's port": ("from farasa.segmentation import segmentLine", "segmentLine(line)"),
    "farahidi": ("import farahidi", "(f'{r.lemma}|{r.stem}|{r.root}' for r in farahidi.analyze_text(line))"),
    "ISRI": ("from nltk.stem.isri import ISRIStemmer; stem = ISRIStemmer().stem", "map(stem, line.split())"),
    "Snowball": ("import Stemmer; stemmer = Stemmer.Stemmer('arabic')", "stemmer.stemWords(line.split())"),
    "text2tashkeel": ("from text2tashkeel import Diacritizer; model = Diacritizer()", "[model.diacritize(line)]"),
}
# These are run once, and on at most so many words.
SLOW_PEERS = {"Farasa's port": 1_000_000, "farahidi": 10_000, "text2tashkeel": 10_000}
API = "Analyzer.analyze"
OURS = ["segment", "analyze --format jsonl", "stem --to root --no-context", "vocalize", API]
_LOOP = "import sys; {}\nfor line in open(sys.argv[1], encoding='utf-8'): {}"


class Usage(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def measure(command: list[str], folder: Path) -> Usage:
    start = time.perf_counter()
    # In another folder, so that an installed copy is timed and not the checkout.
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, cwd=folder)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    return Usage(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, usage.ru_maxrss / 1024)


def write_start(sources: list[str], words: int, path: Path) -> int:
    """Whole lines up to that many words; returns how many there are."""
    written = 0
    with path.open("w", encoding="utf-8") as file:
        for line in itertools.chain.from_iterable(map(read_lines, sources)):
            if written >= words:
                break
            print(line, file=file)
            written += len(line.split())
    return written


def peer_commands(home: Path) -> dict[str, list[str]]:
    python = str(home.absolute() / "bin/python")
    if not home.exists():
        venv.create(home, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", *PEER_PACKAGES], check=True)
    return {
        name: [python, "-c", _LOOP.format(start, f"print(' '.join({answer}))")]
        for name, (start, answer) in PEERS.items()
    }


def our_command(job: str) -> list[str]:
    if job == API:
        start = "from fst_morph import Analyzer; arabic = Analyzer.load()"
        return [sys.executable, "-c", _LOOP.format(start, "arabic.analyze(line)")]
    return [sys.executable, "-m", "fst_morph", *job.split()]


def rows(commands: dict[str, list[str]], arguments: argparse.Namespace, folder: Path) -> Iterator[list[str]]:
    """The jobs take turns, so that a slow spell of the machine falls on all of them."""
    limits = {job: min(arguments.words, SLOW_PEERS.get(job, arguments.words)) for job in commands}
    sizes = {limit: write_start(arguments.texts, limit, folder / f"{limit}.txt") for limit in {*limits.values()}}
    first = next(line.split()[0] for line in read_lines(arguments.texts[0]) if line.strip())
    (folder / "word.txt").write_text(first, "utf-8")
    runs: dict[str, list[Usage]] = {job: [] for job in commands}
    for turn, (job, command) in itertools.product(range(arguments.runs), commands.items()):
        if job not in SLOW_PEERS or turn == arguments.runs // 2:
            runs[job].append(measure([*command, f"{limits[job]}.txt"], folder))
    medians = {job: Usage(*map(statistics.median, zip(*usages, strict=True))) for job, usages in runs.items()}
    speeds = {job: sizes[limits[job]] / usage.cpu for job, usage in medians.items()}
    for job, (cpu, wall, megabytes) in medians.items():
        start = min(measure([*commands[job], "word.txt"], folder).wall for _ in range(3))
        cells = [f"{sizes[limits[job]]:,}", f"{cpu:.1f}", f"{wall:.1f}", f"{speeds[job]:,.0f}", f"{megabytes:.0f}"]
        ratios = [f"{speeds[job] / speeds[peer]:,.2f}" * (job not in PEERS) for peer in commands if peer in PEERS]
        yield [job if job in PEERS else f"`{job}`", *cells, f"{start:.2f}", *ratios]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("texts", nargs="+", metavar="TEXT")
    parser.add_argument("--words", type=int, default=1_000_000)
    parser.add_argument("--runs", type=int, default=3, help="of each job, whose median is given (default: 3)")
    parser.add_argument("--peers", type=Path, default=Path("build/peers"), metavar="DIR", help="default: %(default)s")
    parser.add_argument("--only", action="append", metavar="JOB", help="a peer, or our arguments: 'segment --jobs 2'")
    arguments = parser.parse_args()
    jobs = arguments.only or [*OURS, *PEERS]
    peers = peer_commands(arguments.peers) if PEERS.keys() & jobs else {}
    header = ["Job", "Words", "CPU s", "Wall s", "Words a CPU second", "Peak MB", "First answer s"]
    header += [f"× {job}" for job in jobs if job in PEERS]
    with tempfile.TemporaryDirectory() as folder:
        table = rows({job: peers.get(job) or our_command(job) for job in jobs}, arguments, Path(folder))
        for cells in (header, ["---"] * len(header), *table):
            print("|", " | ".join(cells), "|")


if __name__ == "__main__":
    main()
