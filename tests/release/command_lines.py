"""A program written against the release's command line: every command, flag and format."""

import contextlib
import gc
import io
import shlex
import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import printed
import written

from fst_morph.cli.main import main

CLUSTER = "CLUSTER"  # stands for the address of a scheduler
MODEL = "--model hebrew.far"
TRAINING = "--grammar hebrew -o out/model.far"
COMMANDS = "analyze segment stem lexicon generate compile check trace train acquire evaluate export".split()

_TEXT_COMMANDS = {
    "analyze": printed.aligned,
    "segment": printed.lines,
    "stem": printed.lines,
    "lexicon": printed.columns,
}
_TEXT_OPTIONS = [
    "text.txt",
    "text.txt.gz text.txt.xz text.utf16 --jobs 2",
    "--text 'וְהַמֶלֶך כתב, 12' --buckwalter",
    "text.cp1255 --encoding cp1255 --method trigrams",
    "text.txt --scheme marked --no-context --pretokenized",
    f"text.txt --scheduler {CLUSTER}",
]
_FORMATS = {
    "table": printed.aligned,
    "jsonl": printed.json_lines,
    "tsv": printed.tsv,
    "conllu": printed.conllu,
    "html": printed.html,
}

# Each command line, with the reader of what it prints.
PRINTING = {
    "--version": printed.version,
    **{f"{command} {flag}".strip(): bool for command in ["", *COMMANDS] for flag in ("-h", "--help")},
    **{f"{name} {options} {MODEL}": read for name, read in _TEXT_COMMANDS.items() for options in _TEXT_OPTIONS},
    **{f"analyze text.txt --format {name} {MODEL}": read for name, read in _FORMATS.items()},
    **{
        f"analyze --text 'ספר, הזמר' --n-best 2 --buckwalter --format {name} {MODEL}": read
        for name, read in _FORMATS.items()
        if name != "conllu"
    },
    f"analyze --text והמלכים --format conllu --scheme clitics {MODEL}": printed.conllu,
    **{
        f"{name} text.txt --to {value} {options} {MODEL}": _TEXT_COMMANDS[name]
        for name, options in (("stem", "--drop-stopwords"), ("lexicon", "--drop-stopwords --top 7"))
        for value in ("stem", "root", "lemma", "pattern")
    },
    f"generate מלך {MODEL}": printed.columns,
    f"generate --lemma כָתַב --features Aspect=Imp --format table --method main {MODEL}": printed.columns,
    f"generate --root זמר --pattern מִקְטָל --affix and --affix the --format jsonl {MODEL}": printed.json_lines,
    f"trace ספר {MODEL}": printed.trace,
    f"trace הספר --n-best 1 --method trigrams {MODEL}": printed.trace,
    f"trace והמלך --lemma מֶלֶך --features Number=Sing --affix and --affix the {MODEL}": printed.trace,
    f"trace ספר --root ספר --pattern קָטַל {MODEL}": printed.trace,
    "check hebrew": printed.findings,
    f"evaluate gold.tsv {MODEL}": printed.aligned,
    f"evaluate gold.cp1255 --encoding cp1255 --no-context --confusions 1 --format json {MODEL}": printed.json_lines,
    f"evaluate treebank.conllu --format table {MODEL}": printed.aligned,
    f"evaluate segmented.txt --scheme clitics --method trigrams --format json {MODEL}": printed.json_lines,
    f"export --list {MODEL}": printed.names,
    # The bundled model will be retrained, so it is asked only what no model should get wrong.
    "segment --text والكتاب": printed.lines,
    "stem --to root --buckwalter --text والكتاب": printed.lines,
    # Exit status 1
    "check broken": printed.findings,
    f"trace המלך --lemma מֶלֶך --features Number=Plur {MODEL}": printed.trace,
    f"generate דוד --features Number=Plur {MODEL}": printed.columns,
    # Exit status 2
    "compile broken -o out/model.far": printed.lines,
    "analyze --model absent.far text.txt": printed.lines,
    f"segment absent.txt {MODEL}": printed.lines,
    f"segment text.txt --jobs 0 {MODEL}": printed.lines,
}


def _recompiled_counts():
    status, _ = run("compile untrained --counts out/counts -o out/model.far")
    return [status, written.trained()]


# Each command line, with a use of what it writes.
WRITING = {
    "compile hebrew": partial(written.compiled, "build/arabic.far"),
    "compile untrained -o out/model.far": written.compiled,
    "compile untrained --counts counts --output out/model.far": written.compiled,
    f"train --raw raw.txt --words more-names.txt --save-counts out/counts --jobs 2 {TRAINING}": _recompiled_counts,
    f"train gold.cp1255 --encoding cp1255 --scheme all --weight 50 --scheduler {CLUSTER} {TRAINING}": written.trained,
    "train treebank.conllu --grammar untrained --counts counts --output out/model.far": written.trained,
    f"train segmented.txt --from-scratch {TRAINING}": written.trained,
    f"acquire raw.txt --min-frequency 10 --save-counts out/counts --jobs 2 {TRAINING}": _recompiled_counts,
    f"acquire raw.cp1255 --encoding cp1255 --scheduler {CLUSTER} {TRAINING}": written.trained,
    f"acquire raw.txt --method trigrams --affix-score 0 {TRAINING}": written.trained,
    f"acquire raw.txt --dev gold.tsv --scheme all --partition 50 {TRAINING}": written.trained,
    "acquire raw.txt --method trigrams --grammar untrained --counts counts --output out/model.far": partial(
        written.trained, "trigrams"
    ),
    **{
        f"export --task {task} --labels {labels} -o out/task.fst {MODEL}": partial(written.task, "out/task.fst", labels)
        for task, labels in (("segment", "byte"), ("stem", "utf8"), ("root", "byte"), ("lemma", "utf8"))
    },
    f"export --task segment --scheme clitics --output out/task.att {MODEL}": partial(written.task, "out/task.att"),
    f"export --task segment --in-context -o out {MODEL}": written.sentence,
    f"export -o out/main.far {MODEL}": partial(written.far, "out/main.far"),
    f"export --method hmm --format far -o out/hmm {MODEL}": partial(written.far, "out/hmm"),
    f"export lexicon --format vector -o out/words.fst {MODEL}": partial(written.reading, "out/words.fst", "וברק"),
    f"export lexicon roots --format const -o out {MODEL}": partial(written.reading, "out/lexicon.fst"),
    f"export lexicon --format att -o out/words.att {MODEL}": partial(written.reading, "out/words.att"),
    f"export --word והמלכים -o out/lattice.fst {MODEL}": partial(written.reading, "out/lattice.fst"),
    f"export context -o out/context.arpa {MODEL}": partial(written.arpa, "out/context.arpa"),
    f"export --method trigrams --format arpa -o out/lm {MODEL}": partial(written.arpa, "out/lm"),
    f"export rule:final-letters -o out/rule.dot {MODEL}": partial(written.dot, "out/rule.dot"),
    f"export --word ספר --format dot -o out/lattice {MODEL}": partial(written.dot, "out/lattice"),
}

# These start a process, to cover both ways of starting one, and standard input.
PIPED = {
    f"fst-morph segment {MODEL}": [shutil.which("fst-morph", path=Path(sys.executable).parent), "segment"],
    f"python -m fst_morph stem - {MODEL}": [sys.executable, "-m", "fst_morph", "stem", "-"],
}

LINES = [*PRINTING, *WRITING, *PIPED]


def local_cluster():
    from distributed import LocalCluster

    return LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    )


def run(line):
    """The exit status and the standard output."""
    with io.TextIOWrapper(tempfile.TemporaryFile(), "utf-8") as output, contextlib.redirect_stdout(output):
        try:
            status = main(shlex.split(line))
        except SystemExit as stop:
            status = stop.code
        finally:
            gc.enable()  # a command expects its process to end, and may leave the collector off
        output.seek(0)
        return status, output.read()


def answer(line, scheduler=""):
    if line in PIPED:
        done = subprocess.run(
            [*PIPED[line], *MODEL.split()], input=Path("text.txt").read_bytes(), stdout=subprocess.PIPE
        )
        return {"status": done.returncode, "printed": printed.lines(done.stdout.decode())}
    shutil.rmtree(written.OUTPUT, ignore_errors=True)
    shutil.rmtree("build", ignore_errors=True)
    written.OUTPUT.mkdir()
    status, output = run(line.replace(CLUSTER, scheduler))
    if line in PRINTING:
        return {"status": status, "printed": PRINTING[line](output)}
    assert status == 0, line
    read = printed.stems_with_counts if line.startswith("acquire") else printed.lines
    return {"status": status, "printed": read(output), "files": written.files(), "use": WRITING[line]()}
