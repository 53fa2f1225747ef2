"""The README's examples and the tutorial, run as they stand."""

import doctest
import re

import pytest
from conftest import ROOT, code_blocks, shell


def run_console(page, folder):
    """Each `$` command must succeed, and print what follows it, if anything does. `...` stands for any text."""
    sessions = re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", "".join(code_blocks(page, "console")))
    assert sessions
    for command, expected in sessions:
        # A trace that ends in a rejection is a failed check.
        printed = shell(f"{command} || [ $? = 1 ]" if expected.startswith("rejected") else command, folder)
        assert not expected or doctest.OutputChecker().check_output(
            expected, printed.rstrip() + "\n", doctest.ELLIPSIS
        ), printed


@pytest.mark.parametrize("page", ["README.md", "docs/usage.md"])
def test_examples(page, arabic, tmp_path):
    run_console(page, tmp_path)
    examples = doctest.DocTestParser().get_doctest("\n".join(code_blocks(page, "pycon")), {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted and not failed


def test_the_page_on_context(arabic, tmp_path):
    run_console("docs/context.md", tmp_path)


def test_the_tutorial(arabic, tmp_path):
    (grammar,) = code_blocks("docs/tutorial.md", "yaml")
    (tmp_path / "egyptian").mkdir()
    (tmp_path / "egyptian/grammar.yaml").write_text(grammar, "utf-8")
    run_console("docs/tutorial.md", tmp_path)


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            path = page.parent / target if target else page
            assert path.exists(), (page, target)
            assert not anchor or re.search(f"(?mi)^#+ {anchor.replace('-', '.')}$", path.read_text("utf-8")), (
                page,
                anchor,
            )
