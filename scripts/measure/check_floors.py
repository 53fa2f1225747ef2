"""Fail if accuracy on a development set has fallen below its floor.

    python -m scripts.measure.check_floors EVALUATION_DIR

The folder holds the scorer, score.py, and the gold sets in data/gold.
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path

# By gold set and scheme; each floor is a little under the figure in docs/accuracy.md.
FLOORS = {
    ("wikinews", "farasa"): {"segments": 98.9, "lemma": 96.2},
    ("padt-dev", "ud"): {"segments": 99.2, "root": 97.0, "lemma": 95.4, "pos": 95.8, "type": 99.1},
    ("kabi", "ud"): {"root": 94.6},
    ("quran", "ud"): {"root": 96.6},
}


def scores(folder: Path, gold: str, scheme: str) -> dict[str, float]:
    analyze = [sys.executable, "-m", "fst_morph", "analyze", "--pretokenized", "--format", "jsonl", "--scheme", scheme]
    command = [sys.executable, f"{folder}/score.py", f"{folder}/data/gold/{gold}.tsv", "--", *analyze]
    return {metric: percent for metric, (percent, _) in json.loads(subprocess.check_output(command)).items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="EVALUATION_DIR")
    folder, failed = parser.parse_args().folder, False
    for (gold, scheme), floors in FLOORS.items():
        measured = scores(folder, gold, scheme)
        for metric, floor in floors.items():
            too_low = measured[metric] < floor
            print(f"{gold:16}{metric:10}{measured[metric]:6.2f}  floor {floor}{'  TOO LOW' * too_low}")
            failed |= too_low
    return failed


if __name__ == "__main__":
    sys.exit(main())
