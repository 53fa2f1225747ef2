"""Compare the roots found in the Quran's Uthmani spelling with those found in its standard spelling.

    python -m scripts.measure.score_uthmani quran-uthmani.txt.xz quran-annotations.tsv.xz [--errors]

It scores suras 1 to 77, the development part.
"""

import argparse
import json
import sys
from collections import Counter, defaultdict

from fst_morph import Analyzer
from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.text.input import read_lines
from fst_morph.training.matching import Matcher
from scripts.model.dictionaries import from_buckwalter

LAST_SURA = 77


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("text")
    parser.add_argument("annotations")
    parser.add_argument("--model")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="score one verse in N")
    parser.add_argument("--errors", action="store_true", help="list what only the Uthmani spelling gets wrong")
    arguments = parser.parse_args()
    pipeline = Pipeline(open_archive(arguments.model), None)
    arabic, matcher, verses = Analyzer(pipeline), Matcher(pipeline), defaultdict(list)
    for place, standard, *_, root, _ in (line.split("\t") for line in read_lines(arguments.annotations)):
        verses[tuple(place.split(":")[:2])].append((standard, from_buckwalter(root)))

    def roots(text: str) -> list[str | None]:
        return [token.root for token in arabic.analyze(text, pretokenized=True) if pipeline.decoder.clean(token.text)]

    counts, errors = Counter[str](), Counter[tuple[str, str, str | None]]()
    rows = [line.split("|") for line in read_lines(arguments.text) if line[:1].isdigit()]
    for sura, verse, text in rows[:: arguments.every]:
        gold = verses[sura, verse]
        words = [word for word in text.split() if pipeline.decoder.clean(word)]
        # A sura's first verse starts with the basmala, which is not annotated. A vocative is one word there, two here.
        extra = len(words) - len(gold)
        if int(sura) > LAST_SURA or extra not in ((0, 4) if verse == "1" else (0,)):
            continue
        in_standard = iter(roots(" ".join(word for word, _ in gold)))
        for (word, root), written, uthmani in zip(gold, words[extra:], roots(text)[extra:], strict=True):
            usual = [next(in_standard) for part in word.split() if pipeline.decoder.clean(part)][-1]
            if root:
                right = {"standard": matcher.same_root(root, usual), "uthmani": matcher.same_root(root, uthmani)}
                counts.update(right, words=1)
                errors[written, root, uthmani] += right["standard"] > right["uthmani"]
    for error, count in (+errors).most_common() if arguments.errors else ():
        print(count, *error, file=sys.stderr)
    scored = counts.pop("words")
    print(json.dumps({"words": scored} | {name: round(100 * right / scored, 2) for name, right in counts.items()}))


if __name__ == "__main__":
    main()
