"""Export a task, and measure how often the file gives the API's answer on the bare words of a text.

    python -m scripts.measure.score_exports TEXT TASK:LABELS...

It takes the first 5,000 running words, and every tenth of the first 50,000 distinct ones.
"""

import argparse
import itertools
import subprocess
import sys
import tempfile
from pathlib import Path

import pynini
import pywrapfst

from fst_morph import Analyzer
from fst_morph.text.input import read_lines


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("text")
    parser.add_argument("exports", nargs="+", metavar="TASK:LABELS", help="such as root:byte")
    arguments = parser.parse_args()
    arabic = Analyzer.load()
    words = (word for line in read_lines(arguments.text) for word in line.split())
    running = list(itertools.islice(filter(arabic._pipeline.script.is_bare, words), 500_000))
    samples = [running[:5000], list(dict.fromkeys(running))[:50_000:10]]
    for task, labels in (export.split(":") for export in arguments.exports):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "task.fst")
            command = [sys.executable, "-m", "fst_morph", "export", "--task", task, "--labels", labels, "-o", str(path)]
            subprocess.run(command, check=True, stderr=subprocess.DEVNULL)
            fst, size = pywrapfst.Fst.read(str(path)), path.stat().st_size
        agrees = {}
        for word in set().union(*samples):
            (token,) = arabic.analyze(word, context=False)
            best = pywrapfst.shortestpath(pywrapfst.compose(pynini.accep(word, token_type=labels), fst))
            expected = "+".join(token.segments) if task == "segment" else getattr(token, task) or word
            agrees[word] = pynini.Fst.from_pywrapfst(best).string(labels) == expected
        shares = (f"{100 * sum(map(agrees.__getitem__, sample)) / len(sample):.2f}" for sample in samples)
        print(f"| `{task}` | `{labels}` | {size / 1e6:.0f} | {' | '.join(shares)} |", flush=True)


if __name__ == "__main__":
    main()
