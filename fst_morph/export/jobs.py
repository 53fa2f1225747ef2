"""Choose what to export, and write each piece."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from pynini import Fst

from fst_morph.errors import FstMorphError
from fst_morph.export import writers
from fst_morph.export.arpa import arpa_text
from fst_morph.export.sentences import sentence_transducers
from fst_morph.export.tasks import task_transducer
from fst_morph.export.transducers import cascade_names, namers, transducer, word_lattice
from fst_morph.files import write_text
from fst_morph.runtime.pipeline import Pipeline


class Request(NamedTuple):
    names: list[str]
    word: str | None
    task: str | None
    in_bytes: bool
    in_context: bool
    scheme: str


def _chosen(pipeline: Pipeline, request: Request) -> dict[str, Fst]:
    if request.in_context:
        return sentence_transducers(pipeline, request.scheme)
    if request.task:
        return {request.task: task_transducer(pipeline, request.task, request.scheme, request.in_bytes)}
    if request.word:
        return {"lattice": word_lattice(pipeline, request.word)}
    return {name: transducer(pipeline.archive, name) for name in request.names or cascade_names(pipeline)}


def _text_namer(in_bytes: bool) -> writers.Namers:
    def name(label: int) -> str:
        is_plain = label < (0x80 if in_bytes else 0x40000) and chr(label).isprintable() and not chr(label).isspace()
        return chr(label) if is_plain else f"<0x{label:02x}>" if label else "<epsilon>"

    return name, name


def export(pipeline: Pipeline, request: Request, kind: str, suffix: str, output: Path) -> Iterator[Path]:
    """Write the files, and yield the path of each transducer."""
    if kind == "arpa":
        if request.task or request.word or len(request.names) > 1:
            raise FstMorphError("an ARPA file holds one language model; give its name, or a --method")
        write_text(output, arpa_text(pipeline.archive, [*request.names, *pipeline.decoder.models, pipeline.method][0]))
        yield output
        return
    chosen = _chosen(pipeline, request)
    if kind == "far":
        writers.write_far(output, chosen)
    for name, fst in chosen.items():
        names = _text_namer(request.in_bytes) if request.task else namers(pipeline.archive, name)
        if kind == "far":
            path = output.with_name(f"{output.stem}.{name}{suffix}") if len(chosen) > 1 else output
        else:
            path = output / (name.replace("/", "-") + suffix) if len(chosen) > 1 else output
        if kind == "dot":
            writers.write_dot(path, fst, names)
        elif kind == "att":
            writers.write_att(path, fst, names)
        elif kind != "far":
            writers.write_binary(path, fst, kind)
        # The labels of a task are its characters or bytes, so only its text form needs tables.
        if kind == "att" or (kind != "dot" and not request.task):
            writers.write_symbols(path, fst, names)
        yield from [path] * (kind != "far")
    yield from [output] * (kind == "far")
