"""Measure how often a method's trigram transducer picks another reading than the exact interpolated model.

python -m scripts.measure.score_back_off GOLD.tsv [--method lm]
"""

import argparse
import json
from collections.abc import Iterator

import pynini

from fst_morph.compiler import algebra
from fst_morph.compiler.models.ngrams import END, START, History, TrigramModel
from fst_morph.export.arpa import trigram_model
from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.training.corpora import read_corpus

Choices = list[tuple[list[str], float]]


def exact_choices(model: TrigramModel, words: list[Choices]) -> str:
    def moves(state: tuple[int, History]) -> Iterator[algebra.Move[tuple[int, History]]]:
        place, start = state
        if place == len(words):
            yield "", "", model.cost(start, END), None
        for number, (units, cost) in enumerate(words[place] if place < len(words) else (), 1):
            history = start
            for unit in units:
                cost += model.cost(history, unit)
                history = model.state((*history, unit))
            yield chr(number), chr(number), cost, (place + 1, history)

    return pynini.shortestpath(algebra.explore((0, model.state((START, START))), moves)).string("utf8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("gold")
    parser.add_argument("--method")
    arguments = parser.parse_args()
    pipeline = Pipeline(open_archive(None), arguments.method)
    archive, decoder, name = pipeline.archive, pipeline.decoder, pipeline.decoder.models[0]
    model, names = trigram_model(archive, name), {chr(label): unit for unit, label in archive.table(name).items()}
    changed = total = 0
    for sentence in read_corpus(arguments.gold).sentences:
        words = [decoder.word(label.text) for label in sentence]
        paths = [decoder.paths(word, decoder.choices(word)) for word in words]
        exact = exact_choices(model, [[([names[n] for n in path], cost) for path, cost in own] for own in paths])
        ours = pipeline.engine.cascade(name).choose(paths)
        changed += sum(ord(a) != b + 1 for a, b in zip(exact, ours, strict=True))
        total += sum(bool(word.written) for word in words)
    print(json.dumps({"words": total, "changed": changed, "percent": round(100 * changed / total, 3)}))


if __name__ == "__main__":
    main()
