"""Measure analysis and generation on a table of vowelled verb forms.

    python -m scripts.measure.score_verb_forms verb-forms.tsv.xz [--model FILE.far] [--errors]

The table leaves some marks out, so a form or lemma matches if ours has all the marks that it has.
"""

import argparse
import functools
import json
import sys
from collections import Counter
from collections.abc import Mapping

from fst_morph import Analyzer, Form
from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.text.input import read_lines

FATHA = "\N{ARABIC FATHA}"
COLUMNS = {
    "Number": {"SG": "Sing", "DU": "Dual", "PL": "Plur"},
    "Mood": {"IND": "Ind", "SBJV": "Sub", "JUS": "Jus", "IMP": "Imp"},
    "Aspect": {"PFV": "Perf", "IPFV": "Imp"},
    "Person": {"1": "1", "2": "2", "3": "3"},
    "Gender": {"MASC": "Masc", "FEM": "Fem"},
    "Voice": {"1": "Act", "0": "Pass"},
}


def features_of(cells: list[str]) -> dict[str, str]:
    features = {
        name: values[cell] for (name, values), cell in zip(COLUMNS.items(), cells, strict=True) if cell in values
    }
    if features.get("Aspect") == "Perf":
        features.pop("Mood", None)
    return features


def agrees(ours: Mapping[str, str] | None, theirs: Mapping[str, str]) -> bool:
    """We leave out a gender or mood that the form does not show; all else must be there."""
    ours = ours or {}
    return all(ours.get(name, value if name in ("Gender", "Mood") else None) == value for name, value in theirs.items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("table")
    parser.add_argument("--model")
    parser.add_argument("--errors", action="store_true", help="list the failing rows on standard error")
    arguments = parser.parse_args()
    pipeline = Pipeline(open_archive(arguments.model), None)
    arabic, script = Analyzer(pipeline), pipeline.script

    @functools.lru_cache(maxsize=4096)
    def table(lemma: str) -> list[Form]:
        # The table's lemmas lack their final vowel, and could then be nouns.
        return [form for form in arabic.generate(lemma + FATHA) or arabic.generate(lemma) if form.pos == "VERB"]

    right = Counter[str]()
    rows = [line.split("\t") for line in read_lines(arguments.table)][1:]
    for word, lemma, *cells in rows:
        word, lemma, features = script.clean(word), script.clean(lemma), features_of(cells)
        forms = [form.text for form in table(lemma) if agrees(form.features, features)]
        generated = any(script.has_marks(form, word) for form in forms)
        analysed = any(
            script.has_marks(token.lemma or "", lemma) and agrees(token.features, features)
            for token in arabic.analyses(word)
        )
        right.update(analysed=analysed, generated=generated)
        if arguments.errors and not (analysed and generated):
            print(word, lemma, *cells, f"analysed={analysed}", " ".join(forms), sep="\t", file=sys.stderr)
    print(json.dumps({"rows": len(rows)} | {task: round(100 * count / len(rows), 2) for task, count in right.items()}))


if __name__ == "__main__":
    main()
