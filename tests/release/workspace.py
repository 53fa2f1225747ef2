"""The folder in which the program runs, so that it names every file by a relative path."""

import gzip
import lzma
import shutil
from pathlib import Path

HERE = Path(__file__).resolve().parent
MADE = HERE / "made"


def lay_out(folder):
    shutil.copytree(HERE / "inputs", folder, dirs_exist_ok=True)
    shutil.copytree(MADE / "counts", folder / "counts")
    for name in ("hebrew", "untrained", "broken"):
        shutil.copytree(HERE / "hebrew", folder / name)
    shutil.copytree(MADE / "counts", folder / "hebrew/model")
    (folder / "broken/mistake.yaml").write_text(
        "format: 1\nlists:\n  more: {paradigms: [absent], words: [דן]}\n", "utf-8"
    )
    (folder / "hebrew.far").write_bytes(lzma.decompress((MADE / "hebrew.far.xz").read_bytes()))
    for name, compress in (("text.txt.gz", gzip.compress), ("text.txt.xz", lzma.compress)):
        (folder / name).write_bytes(compress((folder / "text.txt").read_bytes()))
    (folder / "text.utf16").write_bytes((folder / "text.txt").read_text("utf-8").encode("utf-16"))
    # This encoding is never detected, so these files are read rightly only if --encoding works.
    for name in ("text.txt", "raw.txt", "gold.tsv"):
        (folder / name).with_suffix(".cp1255").write_bytes((folder / name).read_text("utf-8").encode("cp1255"))
