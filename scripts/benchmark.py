"""Time fst-morph and its peers side by side, as whole processes, on the start of a text.

    python scripts/benchmark.py TEXT [--words 1000000] [--peers DIR]

The peers are installed from PyPI into an environment of their own. Run it on an idle machine.
"""

import argparse
import itertools
import os
import subprocess
import sys
import tempfile
import time
import venv
from pathlib import Path
from typing import NamedTuple

from fst_morph.text.input import read_lines

PEER_PACKAGES = ["farasa==0.0.1", "farahidi", "nltk", "PyStemmer"]
# What each peer imports, and how it answers a line.
PEERS = {
    "Farasa's port": ("from farasa.segmentation import segmentLine", "segmentLine(line)"),
    "farahidi": ("import farahidi", "(f'{r.lemma}|{r.stem}|{r.root}' for r in farahidi.analyze_text(line))"),
    "ISRI": ("from nltk.stem.isri import ISRIStemmer; stem = ISRIStemmer().stem", "map(stem, line.split())"),
    "Snowball": ("import Stemmer; stemmer = Stemmer.Stemmer('arabic')", "stemmer.stemWords(line.split())"),
}
SLOW_PEERS = {"farahidi": 10_000}
OURS = ["segment", "analyze --format jsonl", "stem --to root --no-context"]


class Usage(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def measure(command: list[str]) -> Usage:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    return Usage(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, usage.ru_maxrss / 1024)


def write_start(source: str, words: int, path: Path) -> int:
    """Whole lines up to that many words; returns how many there are."""
    lines, sizes = itertools.tee(read_lines(source))
    written = 0
    with path.open("w", encoding="utf-8") as file:
        for line, size in zip(lines, (len(line.split()) for line in sizes), strict=True):
            if written >= words:
                break
            print(line, file=file)
            written += size
    return written


def peer_commands(home: Path) -> dict[str, list[str]]:
    python = str(home / "bin/python")
    if not home.exists():
        venv.create(home, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", *PEER_PACKAGES], check=True)
    loop = "import sys; {}\nfor line in open(sys.argv[1], encoding='utf-8'): print(' '.join({}))"
    return {name: [python, "-c", loop.format(*code)] for name, code in PEERS.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("text")
    parser.add_argument("--words", type=int, default=1_000_000)
    parser.add_argument("--peers", type=Path, default=Path("build/peers"), metavar="DIR", help="default: %(default)s")
    parser.add_argument("--only", action="append", metavar="JOB", help="a peer, or our arguments: 'segment --jobs 2'")
    arguments = parser.parse_args()
    jobs = arguments.only or [*OURS, *PEERS]
    peers = peer_commands(arguments.peers) if PEERS.keys() & jobs else {}
    print("| Job | Words | CPU s | Wall s | Words a CPU second | Peak MB | First answer s |\n" + "|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as folder:
        text, word = Path(folder, "text.txt"), Path(folder, "word.txt")
        word.write_text(next(line.split()[0] for line in read_lines(arguments.text) if line.strip()), "utf-8")
        for job in jobs:
            command = peers.get(job) or [sys.executable, "-m", "fst_morph", *job.split()]
            words = write_start(arguments.text, min(arguments.words, SLOW_PEERS.get(job, arguments.words)), text)
            start = min(measure([*command, str(word)]).wall for _ in range(3))
            cpu, wall, megabytes = measure([*command, str(text)])
            cells = f"{words:,} | {cpu:.1f} | {wall:.1f} | {words / cpu:,.0f} | {megabytes:.0f} | {start:.2f}"
            print(f"| {job if job in peers else f'`{job}`'} | {cells} |", flush=True)


if __name__ == "__main__":
    main()
