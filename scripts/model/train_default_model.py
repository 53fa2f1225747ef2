"""Remake the counts of the default model, in grammars/model.

    python -m scripts.model.train_default_model DATA_DIR

docs/training.md lists the files that DATA_DIR must hold. The same files give the same counts.
"""

import argparse
import itertools
import os
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.grammar.counts import Counts, Table
from fst_morph.text.input import read_lines
from fst_morph.text.tokenizer import Tokenizer
from fst_morph.training.corpora import Corpus, Label, read_corpus
from fst_morph.training.data import TrainingData
from fst_morph.training.filters import Thresholds
from fst_morph.training.hmm import train_hmm
from fst_morph.training.morphemes import MorphemeTrainer
from fst_morph.training.recipes import partitions
from fst_morph.training.sentence_trainer import SentenceTrainer
from fst_morph.training.trainer import Trainer
from fst_morph.training.workbench import Workbench
from scripts.model.dictionary_prior import DictionaryPrior
from scripts.model.sentences import our_sentences

GRAMMAR = Path(__file__).resolve().parents[2] / "grammars"
LABELS = Path(__file__).resolve().parent / "labelled-words.tsv"
# A learnt stem is kept from this weighted count, of about 19 million.
LEAST = 3.0


def labelled_words(grammar: CompiledGrammar) -> Iterator[Label]:
    """Where the lexicon vowels a lemma in another way, it has the last word."""
    script, lemmas = grammar.inventory.script, {row.lemma for row in grammar.lexemes}
    for label in itertools.chain.from_iterable(read_corpus(str(LABELS)).sentences):
        yield label if script.clean(label.lemma) in lemmas else label._replace(lemma=script.bare(label.lemma))


def gather(trainer: Trainer, folder: Path, labels: list[Label]) -> TrainingData:
    data = TrainingData(trainer.bench.pipeline)
    data.label_words(labels)
    data.add_corpus(read_corpus(str(folder / "gold/pud.tsv")), weight=10)
    data.add_corpus(our_sentences(trainer.bench.pipeline.decoder.tokenizer, homographs=False), weight=6)
    data.add_text(read_lines(str(folder / "raw/books-vowelled.txt.xz")), weight=1, every=2, settled=True)
    data.add_text(read_lines(str(folder / "raw/books-partly-vowelled.txt.xz")), weight=0.75, every=20)
    data.add_text(read_lines(str(folder / "raw/books.txt.xz")), weight=0.5, every=20)
    data.add_text(read_lines(str(folder / "raw/wikipedia.txt.xz")), weight=1, every=4)
    rows = (line.split("\t") for line in read_lines(str(folder / "raw/word-frequencies.tsv.xz")))
    data.add_frequencies({word: float(per_billion) for word, per_billion in rows}, weight=0.006)
    return data


def train_morphemes(grammar: CompiledGrammar, folder: Path, jobs: int) -> dict[str, Table]:
    """The lm method learns from the labelled corpus and raw text alone, not from the default model."""
    trainer = MorphemeTrainer(Workbench(grammar, Counts(), "lm").pipeline, Counts(), jobs)
    trainer.add_corpora([read_corpus(str(folder / "gold/pud.tsv"))])
    for lines in itertools.islice(partitions(read_lines(str(folder / "raw/wikipedia.txt.xz")), 300_000), 2):
        segmenter = Workbench(grammar, Counts(trainer.tables(least=3)), "lm").pipeline
        trainer.acquire(segmenter, lines, Thresholds(frequency=2, affix_score=0.5))
    return trainer.tables(least=3)


def vowelled_books(tokenizer: Tokenizer, folder: Path) -> Corpus:
    """Their paragraphs, since the lines are wrapped."""
    lines = itertools.groupby(read_lines(str(folder / "raw/books-vowelled.txt.xz")), lambda line: bool(line.strip()))
    return Corpus([list(map(Label, tokenizer.tokens(" ".join(own)))) for filled, own in lines if filled], None)


def treebank(folder: Path) -> Corpus:
    """Without its lemmas, which are not gold, and the feature of state, which it marks in another way."""
    corpus = read_corpus(str(folder / "other/pud.conllu.xz"))
    for sentence in corpus.sentences:
        sentence[:] = [w._replace(lemma="", features=re.sub(r"Definite=\w+", "", w.features)) for w in sentence]
    return corpus


def train_sentences(bench: Workbench, folder: Path, jobs: int) -> dict[str, Table]:
    trainer, tokenizer = SentenceTrainer(bench, Counts(), jobs), bench.pipeline.decoder.tokenizer
    trainer.add(our_sentences(tokenizer, homographs=False))
    trainer.add(our_sentences(tokenizer, homographs=True), share=0.7)
    trainer.add(treebank(folder))
    trainer.add(vowelled_books(tokenizer, folder), share=0.18)
    return trainer.tables(rounds=7)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path, metavar="DATA_DIR")
    parser.add_argument("-o", "--output", type=Path, default=GRAMMAR / "model")
    arguments = parser.parse_args()

    jobs = os.cpu_count() or 1
    trainer = Trainer(CompiledGrammar(GRAMMAR), Counts(), jobs)
    labels = list(labelled_words(trainer.grammar))
    DictionaryPrior(trainer, arguments.data / "lexicon").propose()
    data = gather(trainer, arguments.data, labels)
    trainer.refresh()
    trainer.read(data, rounds=8, marked=False)
    trainer.refresh()
    trainer.acquire(Thresholds(frequency=8, patterned=False, letters=3))
    trainer.refresh()
    trainer.read(data, rounds=14)
    trainer.learn_context(data, rounds=5)
    with tempfile.TemporaryDirectory() as folder:
        # Read back as rounded, so that the HMM can be remade from the committed counts alone.
        trainer.counts(LEAST).write(Path(folder))
        counts = trainer.grammar.counts(Path(folder))
    bench = Workbench(trainer.grammar, counts)
    counts.tables |= {"hmm": train_hmm(bench), **train_sentences(bench, arguments.data, jobs)}
    counts.tables |= train_morphemes(trainer.grammar, arguments.data, jobs)
    counts.write(arguments.output)


if __name__ == "__main__":
    main()
