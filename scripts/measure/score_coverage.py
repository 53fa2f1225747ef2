"""Measure how often the gold answer is anywhere among a word's analyses.

python -m scripts.measure.score_coverage GOLD.tsv... [--model FILE.far] [--errors]
"""

import argparse
import functools
import json
import sys
from collections import Counter

from fst_morph import Analyzer
from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.training.corpora import read_corpus
from fst_morph.training.matching import Matcher


def coverage(pipeline: Pipeline, name: str, errors: bool) -> dict[str, float]:
    corpus, matcher = read_corpus(name), Matcher(pipeline)
    analyses = functools.cache(functools.partial(Analyzer(pipeline).analyses, scheme=corpus.scheme))
    words = [label for sentence in corpus.sentences for label in sentence if pipeline.decoder.clean(label.text)]
    scored, missed = Counter[str](), Counter[tuple[str, str, str]]()
    for label in words:
        tokens = analyses(label.text)
        if label.root:
            scored["root"] += 1
            missed["root", label.text, label.root] += not any(matcher.same_root(label.root, t.root) for t in tokens)
        if label.segments:
            scored["segments"] += 1
            cuts = [matcher.cuts(label.text, token.segments) for token in tokens]
            missed["segments", label.text, "+".join(label.segments)] += (
                matcher.cuts(label.text, label.segments) not in cuts
            )
    for key, count in (+missed).most_common() if errors else ():
        print(count, *key, file=sys.stderr)
    result = {f: 100 - 100 * sum(n for key, n in missed.items() if key[0] == f) / scored[f] for f in scored}
    result["mean analyses"] = sum(len(analyses(label.text)) for label in words) / len(words)
    return {key: round(value, 2) for key, value in result.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("gold", nargs="+")
    parser.add_argument("--model")
    parser.add_argument("--errors", action="store_true", help="list the missed words on standard error")
    arguments = parser.parse_args()
    pipeline = Pipeline(open_archive(arguments.model), None)
    for name in arguments.gold:
        print(name, json.dumps(coverage(pipeline, name, arguments.errors)))


if __name__ == "__main__":
    main()
