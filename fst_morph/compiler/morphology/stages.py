"""The way from morphemes to the written word, rule by rule, kept in the archive for trace and export."""

from pynini import Fst

from fst_morph.archive.manifest import StageInfo
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.machines import Morphology
from fst_morph.grammar.problems import place_in_folder, place_of


def stages(morphology: Morphology) -> tuple[list[StageInfo], dict[str, Fst]]:
    rules, declared = morphology.rules, morphology.inventory.morphology
    transducers = {"underlying": morphology.early_tags(morphology.underlying)}
    infos: list[StageInfo] = []
    unbounding = rules.apply(rules.expressions.anything, []) @ morphology.written
    for sets, name, last in [
        (declared.rules, "vowelled-word", rules.bounded(unbounding)),
        (declared.slips + declared.marks, "written-word", unbounding),
    ]:
        for rule in rules.named(sets):
            steps = {f"rule:{rule.name}{f':{n}' * (n > 1)}": step for n, step in enumerate(rules.compile(rule), 1)}
            if any(transducers.get(key, step) is not step for key, step in steps.items()):
                morphology.inventory.problems.add(place_of(rule.name), "another rule has this name; rename one")
            transducers |= steps
            infos.append(StageInfo(name=rule.name, place=place_in_folder(rule.name), steps=list(steps)))
        transducers[name] = algebra.tidy(last)
        infos.append(StageInfo(name=name, place="", steps=[name]))
    return infos, transducers
