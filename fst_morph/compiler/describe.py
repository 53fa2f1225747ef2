"""Write down what the runtime must know about a grammar's tags."""

import math

from fst_morph.archive import labels, manifest
from fst_morph.compiler.lexicon.derivations import describe_lexicon
from fst_morph.compiler.morphology.conversions import conversions
from fst_morph.compiler.morphology.inventory import Constraints, Inventory, StemClass
from fst_morph.grammar.counts import Counts
from fst_morph.grammar.model import Comparison, Speech


def _allowed(constraints: Constraints) -> manifest.Allowed:
    return {name: sorted(values) for name, values in constraints.items()}


def _affixes(inventory: Inventory) -> dict[str, manifest.AffixInfo]:
    return {
        affix.tag: manifest.AffixInfo(
            name=affix.name,
            slot=affix.slot,
            kind=affix.declared.kind or affix.slot,
            pos=inventory.grammar.affix_tags.get(affix.declared.kind or affix.slot, "X"),
            head=inventory.affixes[affix.head].tag,
            inflection=inventory.grammar.slots[affix.slot].inflection,
            spelled=inventory.form(affix.declared.spelled),
            spelled_alone=inventory.form(affix.declared.spelled_alone),
            letters=inventory.script.bare(inventory.plain(affix.declared.form)),
            allows=_allowed(affix.constraints),
        )
        for affix in inventory.affixes.values()
    }


def _class(inventory: Inventory, stem_class: StemClass) -> manifest.ClassInfo:
    declared, slots = stem_class.declared, inventory.grammar.slots
    word, first = inventory.grammar.words[declared.word], inventory.classes_of([stem_class.paradigm])[0]
    return manifest.ClassInfo(
        name=stem_class.name,
        paradigm=stem_class.paradigm,
        pos=declared.pos,
        category=declared.category,
        stop_word=declared.stop_word,
        plain=word.plain,
        ends=inventory.form(declared.ends),
        citation=first.tag + "".join(inventory.affixes[name].tag for name in declared.citation),
        allows=_allowed(stem_class.constraints),
        otherwise=inventory.shown_features(inventory.constraints(declared.otherwise)),
        absent={name: _allowed(inventory.constraints(slots[name].absent)) for name in word.prefixes + word.suffixes},
        prefix_slots=len(word.prefixes),
    )


def _patterns(inventory: Inventory) -> dict[str, manifest.PatternInfo]:
    patterns = {
        inventory.pattern_tags[name]: manifest.PatternInfo(
            id=name, name="", repeating="", radicals=0, classes="", lemmas={}
        )
        for name in (labels.LISTED, labels.UNVOWELLED)
    }
    for pattern in inventory.patterns.values():
        classes = "".join(inventory.classes[name].tag for name in pattern.templates)
        patterns[pattern.tag] = manifest.PatternInfo(
            id=pattern.id,
            name=pattern.name,
            repeating=pattern.repeating,
            radicals=pattern.radicals,
            classes=classes,
            lemmas={},
        )
    for (name, paradigm), targets in conversions(inventory).items():
        for best in targets[:1]:
            tags = inventory.pattern_tags[best.pattern] + inventory.classes[best.stem_class].tag
            patterns[inventory.pattern_tags[name]]["lemmas"][paradigm] = tags
    return patterns


def _check_names(inventory: Inventory) -> None:
    grammar, require = inventory.grammar, inventory.problems.require
    assert grammar.defaults
    kinds = {affix.declared.kind or affix.slot for affix in inventory.affixes.values()} | set(grammar.slots)
    split = [kind for scheme in grammar.schemes.values() for kind in scheme.split]
    for kind in [*split, *inventory.context.affixes, *inventory.context.kinds, *grammar.affix_tags]:
        require(kind, kinds, "kind of affix")
    for slot in inventory.weights.transparent:
        require(slot, grammar.slots, "slot")
    for feature in (name for names in inventory.context.features.values() for name in names):
        require(feature, grammar.features, "feature")
    for name in (name for cascade in grammar.cascades.values() for name in (cascade.readings, cascade.endings) if name):
        require(name, grammar.sentence_models, "sentence model")
    require(grammar.defaults.scheme, grammar.schemes, "scheme")
    require(grammar.defaults.method, grammar.cascades, "cascade")


def describe(inventory: Inventory, counts: Counts, sources: str) -> manifest.Manifest:
    grammar, script, context = inventory.grammar, inventory.script, inventory.context
    assert grammar.defaults
    _check_names(inventory)
    words, speech = sum(counts["word-shapes"].values()), grammar.speech or Speech()
    return manifest.Manifest(
        format=manifest.FORMAT,
        sources=sources,
        fingerprints={},
        stages=[],
        letters=script.letters,
        marks=script.marks,
        fold=script.fold,
        others=script.others,
        transliteration=inventory.alphabet.transliteration,
        placeholders=inventory.roots.placeholders,
        radicals=inventory.roots.written_as,
        features={name: feature.values for name, feature in grammar.features.items() if not feature.hidden},
        hidden_features={name: feature.values for name, feature in grammar.features.items() if feature.hidden},
        affixes=_affixes(inventory),
        classes={c.tag: _class(inventory, c) for c in inventory.classes.values()},
        patterns=_patterns(inventory),
        schemes={
            name: manifest.SchemeInfo(split=s.split, prefix_mark=s.prefix_mark, suffix_mark=s.suffix_mark)
            for name, s in grammar.schemes.items()
        },
        cascades={
            name: manifest.CascadeInfo(
                tiers=[
                    manifest.TierInfo(compose=tier.compose, above=tier.above, per_letter=tier.per_letter)
                    for tier in cascade.tiers
                ],
                context=cascade.context,
                units=cascade.units,
                marks=cascade.marks,
                keeps=inventory.form(cascade.keeps),
                beam=cascade.beam,
                lists=cascade.lists,
                likelihood=cascade.likelihood,
                readings=cascade.readings * ((cascade.readings,) in counts["view-models"]),
                endings=cascade.endings * ((cascade.endings,) in counts["view-models"]),
            )
            for name, cascade in grammar.cascades.items()
        },
        context=manifest.ContextInfo(
            affixes=context.affixes,
            kinds=context.kinds,
            features=context.features,
            lexical=list(context.lexical),
            punctuation=context.punctuation,
        ),
        comparison=vars(grammar.comparison or Comparison()),
        shape_costs={units: round(math.log(words / count), 3) for (units,), count in counts["word-shapes"].items()},
        wrong_marks=inventory.weights.wrong_marks,
        unknown_stem=inventory.weights.unknown_stem,
        scheme=grammar.defaults.scheme,
        method=grammar.defaults.method,
        lexicon=describe_lexicon(inventory),
        speech=manifest.SpeechInfo(
            starts=list(map(inventory.form, speech.starts)),
            ends=list(map(inventory.form, speech.ends)),
            endings=inventory.problems.known(speech.endings, grammar.features, "feature"),
            keeps=inventory.form(speech.keeps),
        ),
    )
