"""Show how a word got its readings."""

from collections.abc import Iterator, Sequence

from fst_morph.archive import labels
from fst_morph.authoring.paths import Paths, Step
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.results import features_text

_UNSEEN = {labels.WORD_START, labels.WORD_END, labels.TICK}


class Tracer:
    def __init__(self, pipeline: Pipeline, token: str) -> None:
        self.pipeline, self._engine, self.paths = pipeline, pipeline.engine, Paths(pipeline.archive)
        self._symbol = pipeline.archive.symbol
        self.word = pipeline.decoder.clean(token)
        self.stages = pipeline.manifest["stages"]
        self.step_names = ["underlying", *(name for stage in self.stages for name in stage["steps"])]
        self.tiers = pipeline.manifest["cascades"][pipeline.method]["tiers"]

    def _shown(self, form: str) -> str:
        """Morphemes joined by +, with symbols and tags by name."""
        names = ("+" if c == labels.MORPH_END else self._symbol(ord(c)) for c in form if c not in _UNSEEN)
        shown = (f" {name} " if ":" in name or ";" in name else name for name in names if not name.startswith("["))
        return " ".join("+".join(filter(None, "".join(shown).split("+"))).split())

    def rule_lines(self, steps: Sequence[Step]) -> Iterator[str]:
        """The form after each rule that changed it."""
        previous, done = self._shown(steps[0].output), 1
        yield f"    {'morphemes':44}{previous}"
        for stage in self.stages:
            own, done = steps[done : done + len(stage["steps"])], done + len(stage["steps"])
            if own and ((form := self._shown(own[-1].output)) != previous or not stage["place"]):
                cost = sum(step.cost for step in own)
                notes = ", ".join(filter(None, [stage["place"], f"cost {cost:.2f}" * (cost > 0)]))
                yield f"    {stage['name']:44}{form}{f'  ({notes})' * bool(notes)}"
                previous = form

    def _derivation(self, reading: Reading) -> list[Step]:
        variants = self._engine.generate([reading.request], self.word) or self._engine.generate([reading.request])
        if reading.stem.stem_class["plain"] or not variants:
            return []
        variant = min(variants, key=lambda path: (path[2], path[0]))[0]
        written = self.paths.follow(variant, self.step_names, self.word)
        return written or self.paths.follow(variant, self.step_names, self.pipeline.script.bare(self.word))

    def _cost_lines(self, reading: Reading) -> Iterator[str]:
        """Each cost under the next tag on its path, since a tag follows its letters."""
        letters, left = self.pipeline.reader.letters(self.word), reading.cost
        for tier in self.tiers:
            steps = self.paths.follow(letters, tier["compose"], reading.labels)
            for name, step in zip(tier["compose"], steps, strict=False):
                yield f"    {name:44}{self._shown(step.output)}"
                held = 0.0
                for place, (label, cost) in enumerate(step.arcs, 1):
                    held += cost
                    if abs(held) >= 0.005 and (place == len(step.arcs) or label >= chr(labels.AFFIXES.start)):
                        yield f"    {held:8.2f}  {self._symbol(ord(label)) if label else 'end of the word'}"
                        held = 0.0
                left -= step.cost
            if steps:
                break
        if abs(left) >= 0.005:
            yield f"    {left:8.2f}  {'written marks' if letters != self.word else 'language model'}"

    def summary(self, reading: Reading) -> str:
        pipeline = self.pipeline
        t = pipeline.token((0, 0), pipeline.decoder.word(self.word), reading, pipeline.scheme(None))
        cells = ["+".join(t.segments), t.lemma, t.root, t.pattern, t.pos, features_text(t.features), t.source]
        return "  ".join([*filter(None, cells), f"cost {reading.cost:.2f}"])

    def reading_lines(self, rank: int, reading: Reading) -> Iterator[str]:
        yield f"{rank}. {self.summary(reading)}"
        if steps := self._derivation(reading):
            yield "  rules"
            yield from self.rule_lines(steps)
        yield "  costs"
        yield from self._cost_lines(reading)
