"""Read what the commands print as a program would, so that a new last column or key disturbs nothing."""

import json
import re
from html.parser import HTMLParser

from comparison import at_least


def lines(output):
    return output.split("\n")


def names(output):
    return at_least(output.splitlines())


def json_lines(output):
    return [json.loads(line) for line in output.splitlines()]


def columns(output, separator="\t"):
    return [{str(n): cell for n, cell in enumerate(line.split(separator))} for line in output.splitlines()]


def aligned(output):
    return columns(output, None)


def tsv(output):
    header, *rows = (line.split("\t") for line in output.splitlines())
    records = [dict(zip(header, row, strict=True)) for row in rows]
    return [record | {"cost": None if record["cost"] == "_" else float(record["cost"])} for record in records]


def stems_with_counts(output):
    """The counts are estimates, which better training may move."""
    return sorted([row["0"], row["1"].isdecimal()] for row in columns(output))


def conllu(output):
    sentences = []
    for block in map(str.splitlines, output.split("\n\n")):
        rows = [line.split("\t") for line in block if not line.startswith("#")]
        words = [["\t".join(cells), at_least(set(misc.split("|")) - {"_"})] for *cells, misc in rows]
        sentences.append({"comments": at_least(line for line in block if line.startswith("#")), "words": words})
    return sentences


def trace(output):
    """Costs are rounded here, so the least change could show in their last digit."""
    return at_least(" ".join(re.sub(r"-?\d+\.\d+", "COST", line).split()) for line in output.splitlines())


def findings(output):
    return re.findall(r"(?m)^\S+:\d+:\d+: (?:error|warning)", output)


def version(output):
    return bool(re.fullmatch(r"fst-morph \d\S*\n", output))


class _Page(HTMLParser):
    def __init__(self):
        super().__init__()
        self.direction, self.cards, self._cell = None, [], None

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        name = attributes.get("class", "")
        if tag == "html":
            self.direction = attributes["dir"]
        elif tag == "div" and "word" in name.split():
            self.cards.append({"class": name, "title": attributes["title"]})
        elif tag == "div" and self.cards:
            self._cell = name
            self.cards[-1][name] = ""
        elif tag == "bdi" and self._cell:
            self.cards[-1][self._cell] += f"<{name}>"

    def handle_endtag(self, tag):
        if tag == "div":
            self._cell = None

    def handle_data(self, data):
        if self._cell:
            self.cards[-1][self._cell] += data


def html(output):
    page = _Page()
    page.feed(output)
    return {"direction": page.direction, "cards": page.cards}
