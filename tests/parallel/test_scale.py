"""Workers, threads, pickles, caches and clusters: none may change an answer."""

import concurrent.futures
import itertools
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import time

import psutil
import pytest
from conftest import SENTENCES
from distributed import Client, LocalCluster

from fst_morph import Analyzer, FstMorphError
from fst_morph.parallel.workers import ordered_map
from fst_morph.runtime import view

MANY = [f"{number} {line}" for number, line in enumerate(SENTENCES * 150)]


@pytest.fixture(scope="module")
def expected(arabic):
    return [arabic.analyze(line) for line in SENTENCES]


@pytest.mark.parametrize("command", [["analyze", "--format", "conllu"], ["analyze", "--format", "jsonl"], ["lexicon"]])
@pytest.mark.parametrize("jobs", [2, 4])
def test_jobs_keep_the_order(cli, command, jobs):
    assert cli(*command, "--jobs", jobs, stdin="\n".join(MANY)).stdout == cli(*command, stdin="\n".join(MANY)).stdout


def test_analyze_many_streams_in_order(arabic, expected):
    endless = arabic.analyze_many(itertools.cycle(SENTENCES), jobs=2)
    assert list(itertools.islice(endless, 60 * len(SENTENCES))) == expected * 60
    with pytest.raises(FstMorphError, match="iterable of texts"):
        arabic.analyze_many("one text")


@pytest.mark.parametrize("memory", [0, 2**14, 2**30])
def test_threads_share_an_analyzer_whatever_it_remembers(expected, monkeypatch, memory):
    monkeypatch.setattr(view, "MEMORY", memory)
    shared = Analyzer.load()
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert list(pool.map(shared.analyze, SENTENCES * 4)) == expected * 4


def test_a_view_forgets_when_its_memory_is_full(arabic, monkeypatch):
    shown = []
    words = arabic._pipeline.view(lambda word, _: shown.append(word.text), True, False)
    words.block("كتاب"), words.block("كتاب")
    monkeypatch.setattr(view, "MEMORY", 0)
    words.block("كتاب")
    assert shown == ["كتاب"] * 2


@pytest.mark.parametrize("pretokenized", [False, True])
def test_the_size_of_a_block_changes_no_answer(arabic, monkeypatch, pretokenized):
    text = "\r\n".join([*SENTENCES, " ".join(SENTENCES * 8), "", "كتاب،" * 400, *SENTENCES])
    whole = arabic.analyze(text, pretokenized=pretokenized)
    monkeypatch.setattr(view, "BLOCK", 50)
    assert arabic.analyze(text, pretokenized=pretokenized) == whole


def test_a_search_lets_other_threads_run(arabic):
    """With switching put off, this thread can only get the GIL back if the kernel lets go of it."""
    cascade, interval = arabic._pipeline.engine.cascade("hmm-states"), sys.getswitchinterval()

    def order_of_events():
        events = []
        thread = threading.Thread(target=lambda: events.append(cascade.total("كتاب" * 5000) and "searched"))
        thread.start()
        events.append("went on")
        thread.join()
        return events

    cascade.total("كتاب")  # loading reads a file, which would let go of the GIL too
    sys.setswitchinterval(1000)
    try:
        # On a busy machine a search may end before this thread is given a core.
        assert ["went on", "searched"] in (order_of_events() for _ in range(100))
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_an_analyzer_pickles_small_and_works_in_a_pool(arabic, expected, start):
    assert len(pickle.dumps(arabic)) < 200
    with multiprocessing.get_context(start).Pool(1) as pool:
        assert pool.map(arabic.analyze, SENTENCES) == expected


@pytest.mark.parametrize(
    ("stop", "jobs", "status", "message"),
    [("worker", 4, 2, "worker process died"), *(("ctrl-c", jobs, 130, "") for jobs in (1, 2, 4))],
)
def test_a_run_ends_cleanly(arabic, stop, jobs, status, message):
    def heed_interrupts():
        # A shell starts its background jobs with Ctrl-C ignored, and they pass that on.
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    feeder = subprocess.Popen(["yes", SENTENCES[0]], stdout=subprocess.PIPE)
    command = [sys.executable, "-m", "fst_morph", "segment", "--jobs", str(jobs)]
    pipes = {"stdin": feeder.stdout, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with feeder, subprocess.Popen(command, **pipes, start_new_session=True, preexec_fn=heed_interrupts) as process:
        process.stdout.read(100)
        workers = psutil.Process(process.pid).children()
        workers[0].kill() if stop == "worker" else os.killpg(process.pid, signal.SIGINT)
        errors = process.communicate(timeout=60)[1].decode()
        feeder.kill()
    assert (process.returncode, "Traceback" in errors, message in errors) == (status, False, True)
    assert not psutil.wait_procs(workers, timeout=10)[1]


@pytest.fixture(scope="module")
def cluster():
    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    ) as local:
        yield local


def test_a_cluster_analyses_files_like_one_process(cli, cluster, tmp_path):
    files = [tmp_path / "a.txt", tmp_path / "b.txt"]
    for file, lines in zip(files, (MANY[:2000], MANY[2000:]), strict=True):
        file.write_text("\n".join(lines), "utf-8")
    assert cli("segment", "--scheduler", cluster.scheduler_address, *files).stdout == cli("segment", *files).stdout


def test_a_lost_worker_loses_no_result(cluster, arabic):
    analyze = arabic.analyze

    def slowly(line):
        time.sleep(0.05)
        return analyze(line)

    results = ordered_map(slowly, MANY[:60], cluster.scheduler_address)
    first = list(itertools.islice(results, 10))
    with Client(cluster, set_as_default=False) as client:
        os.kill(min(client.run(os.getpid).values()), signal.SIGKILL)
    assert first + list(results) == list(map(analyze, MANY[:60]))


@pytest.mark.parametrize("command", [["train", "--raw"], ["acquire"], ["acquire", "--method", "trigrams"]])
def test_a_cluster_counts_like_one_process(cli, cluster, hebrew, tmp_path, command):
    stems = ["".join(letters) for letters in itertools.product("בגדלשתרסקע", "בגדלשתרסקע", "בגדלשתרסקע", ["ב", "ד"])]
    (tmp_path / "raw.txt").write_text("".join(f"{s} ה{s} וה{s} מלכים\n" for s in stems * 2), "utf-8")
    for name, where in (("here", []), ("there", ["--scheduler", cluster.scheduler_address])):
        cli(*command, tmp_path / "raw.txt", "--grammar", hebrew.folder, "-o", tmp_path / f"{name}.far", *where)
    assert (tmp_path / "there.far").read_bytes() == (tmp_path / "here.far").read_bytes()
