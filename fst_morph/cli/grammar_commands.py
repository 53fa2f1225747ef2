"""The commands for grammar authors. They import the compiler only when they run."""

import argparse
import gc
import sys
from pathlib import Path

from fst_morph import dependencies, locations
from fst_morph.cli.options import Commands, add_command, add_form_options, add_model_options, open_pipeline, positive
from fst_morph.errors import FstMorphError
from fst_morph.runtime.generation import parse_features


def _compile(arguments: argparse.Namespace) -> None:
    dependencies.require("compile", dependencies.COMPILER)
    from fst_morph.compiler.build import compile_folder

    gc.disable()  # the tables are many small objects with no cycles
    compile_folder(arguments.grammar or locations.bundled_grammar(), arguments.output, arguments.counts)
    print(f"wrote {arguments.output}", file=sys.stderr)


def _check(arguments: argparse.Namespace) -> int:
    dependencies.require("check", dependencies.COMPILER)
    from fst_morph.authoring.check import check

    folder = arguments.grammar or locations.bundled_grammar()
    if not folder.is_dir():
        raise FstMorphError(f"{folder}: no such grammar folder")
    findings = check(folder)
    for kind, messages in zip(("error", "warning"), findings, strict=True):
        for message in messages:
            print(message.replace(": ", f": {kind}: ", 1))
    print(f"errors: {len(findings.errors)}, warnings: {len(findings.warnings)}", file=sys.stderr)
    return 1 if findings.errors else 0


def _trace(arguments: argparse.Namespace) -> int:
    dependencies.require("trace", dependencies.TRANSDUCERS)
    from fst_morph.authoring.diagnosis import Diagnosis, Expected
    from fst_morph.authoring.sentence_trace import SentenceTracer
    from fst_morph.authoring.trace import Tracer

    pipeline = open_pipeline(arguments)
    tracer, generator, diagnosis = Tracer(pipeline, arguments.word), pipeline.generator, None
    if not tracer.word or len(arguments.word.split()) > 1:
        raise FstMorphError(f"'{arguments.word}' is not one word in the grammar's alphabet")
    if arguments.sentence is not None:
        print(*SentenceTracer(pipeline, arguments.sentence, tracer.word).lines(arguments.n_best - 1), sep="\n")
        return 0
    ranked = list(enumerate(pipeline.decoder.listing(pipeline.decoder.word(tracer.word)), 1))
    if arguments.lemma or arguments.root or arguments.pattern or arguments.features or arguments.affix:
        stems = generator.stems(arguments.lemma, arguments.root, arguments.pattern)
        features = parse_features(arguments.features, pipeline.manifest["features"])
        diagnosis = Diagnosis(tracer, Expected(stems, features, generator.affix_tags(arguments.affix)))
        ranked = [(rank, reading) for rank, reading in ranked if diagnosis.matches(reading)]
    for rank, reading in ranked[: arguments.n_best]:
        print(*tracer.reading_lines(rank, reading), sep="\n", end="\n\n")
    if not ranked:
        print(*(diagnosis.lines() if diagnosis else ["no reading; give --lemma to see why"]), sep="\n")
    return 0 if ranked else 1


def register(commands: Commands) -> None:
    parser = add_command(
        commands, "compile", _compile, "compile a grammar folder to an archive", "my-grammar -o my.far"
    )
    parser.add_argument("grammar", nargs="?", type=Path, metavar="GRAMMAR_DIR", help="default: the bundled grammar")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE.far", default=locations.DEFAULT_OUTPUT, help="default: %(default)s"
    )
    parser.add_argument("--counts", type=Path, metavar="DIR", help="weigh it with these counts instead of its own")

    parser = add_command(commands, "check", _check, "list all the mistakes of a grammar", "my-grammar")
    parser.add_argument("grammar", nargs="?", type=Path, metavar="GRAMMAR_DIR", help="default: the bundled grammar")

    job = "show the rules and costs behind a word's readings, or why it lacks the one that you expect"
    parser = add_command(commands, "trace", _trace, job, "WORD --lemma LEMMA --features Voice=Pass --model my.far")
    parser.add_argument("word", metavar="WORD")
    parser.add_argument("--n-best", type=positive, default=3, metavar="N", help="readings to show (default: 3)")
    parser.add_argument("--sentence", metavar="TEXT", help="show instead why its reading and ending won in this text")
    parser.add_argument("--lemma", help="the lemma that you expect")
    add_form_options(parser)
    add_model_options(parser)
