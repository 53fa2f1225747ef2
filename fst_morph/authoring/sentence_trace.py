"""Show why a word's reading and ending won in its sentence."""

from collections.abc import Iterator, Mapping

from fst_morph.errors import FstMorphError
from fst_morph.runtime.facts import endings_of
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.results import features_text


def _margins(costs: Mapping[str, float], best: Mapping[str, float]) -> Iterator[str]:
    margins = {name: cost - best[name] for name, cost in costs.items()}
    for name in sorted(margins, key=lambda name: -abs(margins[name])):
        if abs(margins[name]) >= 0.005:
            yield f"    {margins[name]:+8.2f}  {name}"
    yield f"    {sum(margins.values()):+8.2f}  in all"


class SentenceTracer:
    """Compares each rival with what was chosen, while the other words stay as they were chosen."""

    def __init__(self, pipeline: Pipeline, sentence: str, word: str) -> None:
        self._pipeline, decoder = pipeline, pipeline.decoder
        if not decoder.of_readings:
            raise FstMorphError(
                f"method '{pipeline.method}' of this archive has no views to show; leave out --sentence"
            )
        self._chosen = [choice for *_, choice in pipeline.choices(" ".join(sentence.split()), True, False)]
        places = (n for n, (own, reading, _) in enumerate(self._chosen) if reading and decoder.clean(own.text) == word)
        if (place := next(places, None)) is None:
            raise FstMorphError(f"the sentence has no word '{word}' with a reading; write it as it stands there")
        self._place = place

    def _summary(self, reading: Reading) -> str:
        t = self._pipeline.token((0, 0), self._chosen[self._place][0], reading, self._pipeline.scheme(None))
        return "  ".join(filter(None, ["+".join(t.segments), t.lemma, t.pos, features_text(t.features)]))

    def _reading_lines(self, rivals: int) -> Iterator[str]:
        decoder, words = self._pipeline.decoder, [choice[:2] for choice in self._chosen]
        best, *others = decoder.ranked(words, True)[self._place]

        def costs(reading: Reading) -> dict[str, float]:
            return {"the word alone": reading.cost, **decoder.costs_between(words, self._place, reading)}

        yield f"reading  {self._summary(best)}"
        for rival in others[:rivals]:
            yield f"  rather than {self._summary(rival)}"
            yield from _margins(costs(rival), costs(best))

    def _ending_lines(self, rivals: int) -> Iterator[str]:
        pipeline, (word, reading, spoken) = self._pipeline, self._chosen[self._place]
        if not ((model := pipeline.decoder.of_endings) and reading and spoken and spoken.ending):
            return
        words = [(pipeline.decoder.facts(w, r, own and own.ending), r) for w, r, own in self._chosen]
        fitting = pipeline.engine.fitting_variants(reading.request, pipeline.decoder.clean(word.text))
        variants = ["".join(filter(pipeline.tags.affixes.__contains__, request)) for request in fitting]
        costs = {}
        for ending in endings_of(pipeline.tags, reading.shape, variants, model.info["settles"]):
            words[self._place] = pipeline.decoder.facts(word, reading, ending), reading
            costs[ending] = model.costs(words)
        yield f"ending   {spoken.vocalized}  {features_text(spoken.features)}"
        best = costs.pop(spoken.ending, None)
        for ending in sorted(costs, key=lambda ending: sum(costs[ending].values()))[: rivals if best else 0]:
            _, (form, *_) = pipeline.speaker.spoken(reading, ending.affixes)
            yield f"  rather than {form}  {features_text(ending.features)}"
            yield from _margins(costs[ending], best or {})

    def lines(self, rivals: int) -> Iterator[str]:
        yield from self._reading_lines(rivals)
        yield from self._ending_lines(rivals)
