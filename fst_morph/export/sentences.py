"""Three transducers that, composed in order, segment a sentence in context."""

import itertools
import math
import string
from collections.abc import Iterable, Iterator

import pynini
import pywrapfst
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.entries import Kind
from fst_morph.compiler import algebra
from fst_morph.errors import FstMorphError
from fst_morph.export.printers import Printers
from fst_morph.export.tasks import tiers
from fst_morph.export.transducers import transducer
from fst_morph.runtime.pipeline import Pipeline

# Above the labels of every tag and entry.
_KINDS, _UNITS = 0xE1000, 0xF0000


def _passing(fst: Fst, characters: Iterable[str]) -> Fst:
    """Let the text through at every state."""
    for state, label in itertools.product(range(fst.num_states()), sorted(set(map(ord, characters)))):
        fst.add_arc(state, pywrapfst.Arc(label, label, 0, state))
    return fst.arcsort("ilabel")


def _spaced(token: Fst) -> Fst:
    """Tokens with a space between them, from one copy of the transducer."""
    for state in token.states():
        if float(token.final(state)) < math.inf:
            token.add_arc(state, pywrapfst.Arc(ord(" "), ord(" "), token.final(state), token.start()))
    return token


class _Builder:
    def __init__(self, pipeline: Pipeline, scheme: str) -> None:
        self._pipeline, self._tags, self._printers = pipeline, pipeline.tags, Printers(pipeline, scheme)
        kinds = {label: stem.kind._replace(spelled_out=True) for label, stem in self._printers.stems.items()}
        kinds |= {tag: Kind(tag, own["pos"], "", "", True) for tag, own in pipeline.manifest["classes"].items()}
        numbers = {kind: chr(_KINDS + number) for number, kind in enumerate(dict.fromkeys(kinds.values()))}
        self._kinds = {label: kind for kind, label in numbers.items()}
        self.kept = {label: numbers[kind] for label, kind in kinds.items()} | self._affix_stand_ins()
        self._plain = pipeline.manifest["context"]["punctuation"] + "-!?;"

    def _affix_stand_ins(self) -> dict[str, str]:
        """One tag stands for all the affixes that the context model cannot tell apart."""
        affixes, by_letters = self._tags.affixes, self._pipeline.manifest["context"]["affixes"]
        first, stand_ins = dict[str, str](), {}
        for tag, affix in affixes.items():
            variants = sorted(repr(other["allows"]) for other in affixes.values() if other["head"] == tag)
            key = repr([affix["slot"], affix["kind"], affix["letters"] * (affix["kind"] in by_letters), variants])
            stand_ins[tag] = first.setdefault(key, tag)
        return stand_ins

    def _unit_string(self, path: str) -> str:
        return "".join(chr(_UNITS + ord(label)) for label in path)

    def words(self) -> Fst:
        return algebra.union(algebra.tidy(self._printers.segment(t, self.kept)) for t in tiers(self._pipeline))

    def other_tokens(self) -> Fst:
        units = self._pipeline.decoder.units
        shapes = {token: algebra.text(token) for token in self._plain}
        shapes |= {"1": algebra.one_of(string.digits).plus, "a": algebra.one_of(string.ascii_letters).plus}
        return algebra.union(
            shape + pynini.cross("", algebra.text(self._unit_string(units.plain_path(token, False)[0])))
            for token, shape in shapes.items()
        )

    def _unit_rows(self, words: Fst, text: Iterable[str]) -> Iterator[tuple[str, str, str]]:
        tags = algebra.relabel(pynini.project(words, "output"), *[dict.fromkeys(text, "")] * 2)
        for path in algebra.tidy(pynini.arcmap(tags, map_type="rmweight")).paths("utf8", "utf8").ostrings():
            place = next(place for place, label in enumerate(path) if label in self._kinds)
            shape = self._tags.shape(path[:place], self._kinds[path[place]], path[place + 1 :])
            units, paid = self._pipeline.decoder.units.labelled[shape.units]
            yield path + labels.WORD_END, self._unit_string(units), str(-paid)

    def units(self, words: Fst, text: Iterable[str], plain: Iterable[str]) -> Fst:
        rows = [*self._unit_rows(words, text), *((unit + labels.WORD_END, unit, "0") for unit in plain)]
        table = pynini.string_map(rows, input_token_type="utf8", output_token_type="utf8")
        return algebra.tidy(algebra.tidy(table).closure())


def sentence_transducers(pipeline: Pipeline, scheme: str) -> dict[str, Fst]:
    """From text to segmented text with tags; from the tags to the units of the model; and the model."""
    if pipeline.decoder.models != ["context"]:
        raise FstMorphError(f"method '{pipeline.method}' does not use the context model; leave out --in-context")
    builder = _Builder(pipeline, scheme)
    words, others = builder.words(), builder.other_tokens()
    outputs = {chr(lower) for fst in (words, others) for _, lower in algebra.label_pairs(fst) if lower}
    text = {" ", *(label for label in outputs if label < labels.TICK)}
    token = (words | others) + pynini.cross("", algebra.text(labels.WORD_END))
    context = transducer(pipeline.archive, "context").set_input_symbols(None)
    vocabulary = [label for label in pipeline.archive.table("context").values() if label]
    context.relabel_pairs([(label, _UNITS + label) for label in vocabulary], [(label, 0) for label in vocabulary])
    return {
        "words": _spaced(token).arcsort("ilabel"),
        "units": _passing(builder.units(words, text, (label for label in outputs if ord(label) > _UNITS)), text),
        "context": _passing(context, text),
    }
