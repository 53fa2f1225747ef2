"""Fail if today's code breaks the large things that the first release made.

    python3 scripts/run.py python scripts/check_release.py [TEXT] [--words N] [--home DIR]

It installs the release from git history, and has it adapt its model. The bundled archive and the adapted one must give
the same answers under both versions. The release's grammar must compile today, with its own counts and with the adapted
ones. tests/release checks the small things.
"""

import argparse
import functools
import hashlib
import itertools
import json
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "b75006a"
METHODS = ["full", "lm", "hmm", "positions", "patterns", "light"]
COST_TOLERANCE = 0.002
# Percentages of equal tokens. A later compiler may weigh readings a little differently, but an archive is fixed.
ARCHIVE_FLOOR, RECOMPILED_FLOOR = 99.9, 98.0
DIFFERENCES_SHOWN = 3

NAMES = "بَلْطِيم\nفَارَسْكُور\n"
CORPUS = """# scheme: farasa
زار ال+وزير بلطيم و+تحدث إلى صيادي+ها .
و+وصل+ت ال+قافل+ة إلى فارسكور ب+ال+قطار .
كتب ال+طالب رسال+ة ل+أستاذ+ه .
"""
# Only the adapted model knows these names, so they show whether its additions are read.
ADAPTED_SENTENCE = "سافرنا من بلطيم وفارسكور إلى القاهرة ."
GENERATED = [
    ["كَتَبَ"],
    ["دَعَا", "--affix", "wa", "--affix", "her", "--features", "Voice=Act"],
    ["مَدْرَسَة", "--affix", "al"],
    ["--root", "قول", "--pattern", "فَعَلَ"],
]

Record = dict[str, Any]
Version = Callable[..., str]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, capture_output=True, encoding="utf-8").stdout


def today(*arguments: str | Path) -> str:
    return output_of(sys.executable, "-m", "fst_morph", *arguments)


def installed_release(home: Path) -> Version:
    python = home / "venv/bin/python"
    if not (home / "venv/bin/fst-morph").exists():
        print(f"installing {RELEASE} in {home}", file=sys.stderr)
        (home / "src").mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile() as tar:
            output_of("git", "archive", "--format=tar", "-o", tar.name, RELEASE)
            output_of("tar", "-xf", tar.name, "-C", home / "src")
        output_of(sys.executable, "-m", "venv", home / "venv")
        output_of(python, "-I", "-m", "pip", "install", f"{home / 'src'}[train,dask]")
    # Without -I, Python would import the checkout from the working directory and compare it with itself.
    return functools.partial(output_of, python, "-I", "-m", "fst_morph")


def bundled_archive(home: Path) -> Path:
    return next(home.glob("venv/lib/*/site-packages/fst_morph/bundled/arabic.far"))


def adapted_model(release: Version, home: Path) -> tuple[Path, Path]:
    """The archive and the counts that the release trains, once for each corpus."""
    folder = home / f"adapted-{hashlib.sha256((CORPUS + NAMES).encode()).hexdigest()[:8]}"
    archive, counts, corpus, names = (folder / name for name in ("adapted.far", "counts", "corpus.txt", "names.txt"))
    if not archive.exists():
        print(f"adapting the release's model in {folder}", file=sys.stderr)
        folder.mkdir(exist_ok=True)
        corpus.write_text(CORPUS, "utf-8")
        names.write_text(NAMES, "utf-8")
        release("train", corpus, "--words", names, "--save-counts", counts, "-o", archive)
    return archive, counts


def first_lines(path: Path, words: int | None) -> Iterator[str]:
    """Whole lines, until they hold this many words."""
    count = 0
    with path.open(encoding="utf-8") as file:
        for line in file:
            if words is not None and count >= words:
                return
            count += len(line.split())
            yield line.rstrip("\n")


def records(command: str, output: str) -> list[list[Record]]:
    """The tokens or forms on each line of a command's output."""
    lines = output.split("\n")[:-1]
    if command == "analyze":
        return [json.loads(line)["tokens"] for line in lines]
    if command == "generate":
        return [[json.loads(line)] for line in lines]
    return [[{"text": word} for word in line.split()] for line in lines]


def difference(old: Record | None, new: Record | None, cost_tolerance: float) -> str:
    """Empty if `new` has all that `old` has. It may have more keys."""
    if old is None or new is None:
        return f"{old} -> {new}"

    def is_kept(key: str) -> bool:
        if key == "cost" and old[key] is not None and new.get(key) is not None:
            return bool(round(abs(old[key] - new[key]), 6) <= cost_tolerance)
        return key in new and old[key] == new[key]

    changes = [f"{key} {old[key]} -> {new.get(key, 'missing')}" for key in old if not is_kept(key)]
    return f"{old['text']}: {', '.join(changes)}" if changes else ""


def agree(title: str, old: list[list[Record]], new: list[list[Record]], floor: float, cost_tolerance: float) -> bool:
    lines = itertools.zip_longest(old, new, fillvalue=list[Record]())
    compared = [difference(a, b, cost_tolerance) for line in lines for a, b in itertools.zip_longest(*line)]
    differences = list(filter(None, compared))
    share = 100 * (len(compared) - len(differences)) / max(len(compared), 1)
    print(f"{title:54}{share:7.2f}% of {len(compared):,}{'  TOO LOW' * (share < floor)}", flush=True)
    for line in differences[:DIFFERENCES_SHOWN]:
        print(f"    {line}")
    return share >= floor


def questions(text: Path) -> dict[str, Sequence[Sequence[str]]]:
    """The commands behind each line of the report."""
    file = str(text)
    return {
        **{f"analyze --method {m}": [["analyze", file, "--format", "jsonl", "--method", m]] for m in METHODS},
        "segment": [["segment", file]],
        "stem": [["stem", file], ["stem", file, "--to", "root"]],
        "generate": [["generate", *arguments, "--format", "jsonl"] for arguments in GENERATED],
    }


def answers(version: Version, archive: Path, commands: Sequence[Sequence[str]]) -> list[list[Record]]:
    return [line for command in commands for line in records(command[0], version(*command, "--model", archive))]


def check(home: Path, text: Path, scratch: Path) -> Iterator[bool]:
    release, asked, recompiled = installed_release(home), questions(text), scratch / "recompiled.far"
    adapted, adapted_counts = adapted_model(release, home)
    for name, archive, counts in (
        ("bundled", bundled_archive(home), []),
        ("adapted", adapted, ["--counts", str(adapted_counts)]),
    ):
        expected = {title: answers(release, archive, commands) for title, commands in asked.items()}
        for title, commands in asked.items():
            given = answers(today, archive, commands)
            yield agree(f"{name} archive: {title}", expected[title], given, ARCHIVE_FLOOR, COST_TOLERANCE)
        today("compile", home / "src/grammars", *counts, "-o", recompiled)
        for title in (title for title in asked if title.startswith("analyze")):
            given = answers(today, recompiled, asked[title])
            yield agree(f"{name} counts, compiled: {title}", expected[title], given, RECOMPILED_FLOOR, float("inf"))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument(
        "text", nargs="?", type=Path, default=ROOT / "tests/sentences.txt", help="UTF-8 (default: tests/sentences.txt)"
    )
    parser.add_argument("--words", type=int, metavar="N", help="read only the lines that hold the first N words")
    parser.add_argument(
        "--home",
        type=Path,
        default=ROOT / "build/release",
        metavar="DIR",
        help="keeps the release, as DIR/src and DIR/venv, and its adapted model (default: build/release)",
    )
    arguments = parser.parse_args()
    try:
        lines = list(first_lines(arguments.text, arguments.words))
    except (OSError, UnicodeError) as error:
        parser.error(f"cannot read {arguments.text}: {error}")
    if not any(map(str.strip, lines)):
        parser.error("there are no words to compare")
    with tempfile.TemporaryDirectory() as scratch:
        text = Path(scratch, "text.txt")
        text.write_text("\n".join([*lines, ADAPTED_SENTENCE, ""]), "utf-8")
        try:
            passed = list(check(arguments.home.resolve(), text, Path(scratch)))
        except subprocess.CalledProcessError as error:
            print(f"failed: {shlex.join(map(str, error.cmd))}\n{error.stderr}", file=sys.stderr)
            return 1
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
