"""A grammar's models of sentences, with the weights that training gave their views."""

import functools
from collections.abc import Iterable, Sequence

from pynini import Fst

from fst_morph.archive.entries import Entry
from fst_morph.archive.sentence_models import ModelInfo, SentenceModelsInfo, ViewInfo
from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.compiler.models import views
from fst_morph.compiler.models.views import BETWEEN_UNITS, DeclaredView, Units
from fst_morph.grammar.counts import Counts


def lexeme_names(grammar: CompiledGrammar, entry: Entry) -> tuple[str, str]:
    """What a model may know an entry by: its own word, or else all the words of its pattern."""
    row, classes = grammar.lexeme_of_row.get(entry), grammar.inventory.classes
    first = row.entries[0] if row else entry
    paradigm = classes[first.stem_class].paradigm
    own = row.lemma if row else entry.lemma or entry.letters + f"/{entry.pattern}" * (not entry.spelled_out)
    return f"{own}/{first.pos or classes[first.stem_class].declared.pos}", f"{first.pattern}/{paradigm}"


def lexeme_numbers(
    grammar: CompiledGrammar, entries: Iterable[Entry], known: Iterable[str], weighed: Sequence[str]
) -> list[int]:
    """A lexeme that training knew and gave no weight is 0, like one that it knew by neither name."""
    numbers = dict.fromkeys(known, 0) | {name: number for number, name in enumerate(weighed, 1)}
    return [numbers.get(own, numbers.get(kind, 0)) for own, kind in (lexeme_names(grammar, e) for e in entries)]


class SentenceModels:
    def __init__(self, grammar: CompiledGrammar, counts: Counts) -> None:
        self._grammar, self._counts, inventory = grammar, counts, grammar.inventory
        self._known = [name for (name,) in counts["view-lexemes"]]
        self.declared = {
            (model, name): DeclaredView(inventory, name, view)
            for model, own in inventory.grammar.sentence_models.items()
            for name, view in own.views.items()
        }
        self.weights = functools.cache(self._weights)

    @functools.cached_property
    def learnt(self) -> dict[tuple[str, str], dict[Units, float]]:
        tables: dict[tuple[str, str], dict[Units, float]] = {}
        for (model, view, units), weight in self._counts["view-weights"].items():
            tables.setdefault((model, view), {})[tuple(units.split(BETWEEN_UNITS))] = weight
        return tables

    @functools.cached_property
    def lexemes(self) -> list[str]:
        """Those that have a label."""
        return sorted({unit for table in self.learnt.values() for units in table for unit in units} & {*self._known})

    @property
    def trained(self) -> list[str]:
        """The models that the counts have weights for. A method uses no other."""
        return [
            name for name in self._grammar.inventory.grammar.sentence_models if (name,) in self._counts["view-models"]
        ]

    def _weights(self, model: str, view: str) -> dict[Units, float]:
        declared = self.declared[model, view]
        return self.learnt.get((model, view), {}) if declared.is_learnt else declared.rule_weights()

    def _view_info(self, model: str, view: str) -> ViewInfo:
        declared = self.declared[model, view]
        return declared.info(declared.units_in(self.weights(model, view)), len(self.lexemes))

    def acceptor(self, model: str, view: str) -> Fst:
        info = self._view_info(model, view)
        grams = self.declared[model, view].grams(info, self.lexemes, self.weights(model, view))
        return views.acceptor(grams, len(views.unit_names(info, self.lexemes)) - 1)

    def info(self, entries: Iterable[Entry]) -> SentenceModelsInfo:
        inventory = self._grammar.inventory
        models = {
            name: ModelInfo(
                views=[self._view_info(name, view) for view in own.views],
                settles=inventory.problems.known(own.settles, inventory.grammar.features, "feature"),
                beam=own.beam,
            )
            for name, own in inventory.grammar.sentence_models.items()
            if name in self.trained
        }
        numbers = lexeme_numbers(self._grammar, entries, self._known, self.lexemes) if models else []
        return SentenceModelsInfo(models=models, lexemes="".join(map(chr, numbers)))
