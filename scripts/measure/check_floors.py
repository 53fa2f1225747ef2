"""Fail if accuracy on a development set has fallen below its floor.

    python -m scripts.measure.check_floors EVALUATION_DIR

The folder holds the scorers, and the gold sets under data/.
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path

_ANALYZE = ["analyze", "--pretokenized", "--format", "jsonl", "--scheme"]
# By scorer, its argument and our command. Each floor is a little under the figure in docs/accuracy.md.
FLOORS = [
    ("score.py", "gold/wikinews.tsv", [*_ANALYZE, "farasa"], {"segments": 99.1, "lemma": 97.6, "vowelled-lemma": 92.0}),
    (
        "score.py",
        "gold/padt-dev.tsv",
        [*_ANALYZE, "ud"],
        {"segments": 99.15, "root": 98.4, "lemma": 96.8, "vowelled-lemma": 93.7, "pos": 96.0, "type": 99.2},
    ),
    ("score.py", "gold/kabi.tsv", [*_ANALYZE, "ud"], {"root": 95.1}),
    ("score.py", "gold/quran.tsv", [*_ANALYZE, "ud"], {"root": 96.9}),
    ("score_features.py", "dev", [*_ANALYZE, "ud"], {"VERB": 91.5, "NOUN": 98.7, "ADJ": 98.7}),
    ("score_vowels.py", "vowels/wikinews.txt", ["vocalize"], {"inner": 94.6, "whole": 87.2}),
    ("score_vowels.py", "vowels/catt.txt", ["vocalize"], {"inner": 91.9, "whole": 85.0}),
    ("score_vowels.py", "vowels/classical.txt", ["vocalize"], {"inner": 89.7, "whole": 81.2}),
]


def scores(folder: Path, scorer: str, gold: str, arguments: list[str]) -> dict[str, float]:
    gold = f"{folder}/data/{gold}" if "/" in gold else gold
    command = [sys.executable, f"{folder}/{scorer}", gold, "--", sys.executable, "-m", "fst_morph", *arguments]
    return {metric: percent for metric, (percent, _) in json.loads(subprocess.check_output(command)).items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="EVALUATION_DIR")
    folder, failed = parser.parse_args().folder, False
    for scorer, gold, arguments, floors in FLOORS:
        measured = scores(folder, scorer, gold, arguments)
        for metric, floor in floors.items():
            too_low = measured[metric] < floor
            print(f"{gold:22}{metric:16}{measured[metric]:6.2f}  floor {floor}{'  TOO LOW' * too_low}")
            failed |= too_low
    return failed


if __name__ == "__main__":
    sys.exit(main())
