"""The lexicon command."""

import argparse
from collections import Counter

from fst_morph.cli.options import Commands, add_command, open_pipeline, positive
from fst_morph.cli.text_commands import add_text_options, input_lines


def _lexicon(arguments: argparse.Namespace) -> None:
    pipeline, counts = open_pipeline(arguments), Counter[str | None]()
    for line in input_lines(arguments):
        counts.update(
            pipeline.value(word, reading, arguments.to)
            for _, word, reading in pipeline.choices(line, arguments.pretokenized, not arguments.no_context)
            if reading and not (arguments.drop_stopwords and reading.stem.stem_class["stop_word"])
        )
    del counts[None]
    for value, count in sorted(counts.items(), key=lambda item: (-item[1], item[0]))[: arguments.top]:
        print(value, count, sep="\t")


def register(commands: Commands) -> None:
    job = "list the stems, roots or lemmas of a corpus by frequency"
    parser = add_command(commands, "lexicon", _lexicon, job, "--to root --drop-stopwords --top 100 news.txt")
    add_text_options(parser)
    parser.add_argument("--to", choices=["stem", "root", "lemma", "pattern"], default="stem")
    parser.add_argument("--drop-stopwords", action="store_true", help="leave out function words")
    parser.add_argument("--top", type=positive, metavar="N", help="list only the N commonest")
