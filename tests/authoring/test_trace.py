import re

import pytest


def test_trace_shows_the_rules_that_fired_and_costs_that_add_up(cli):
    output = cli("trace", "ومدرسته", "--n-best", "1").stdout
    assert re.search(r"ta-marbuta-opens .*\(rules/clitics.yaml:\d+\)", output)
    assert "alef-maqsura-stands-up" not in output
    costs = [float(cost) for cost in re.findall(r"(?m)^ +(-?\d+\.\d\d)  ", output)]
    assert len(costs) > 2
    assert sum(costs) == pytest.approx(float(re.search(r"cost (\S+)", output)[1]), abs=0.05)


def test_trace_names_a_slip_with_its_cost(cli):
    assert re.search(r"hamza-left-off-alef .*cost 2.50", cli("trace", "اسلام", "--n-best", "1").stdout)


def test_trace_finds_an_expected_reading_further_down(cli):
    assert not cli("trace", "كتب", "--lemma", "كَتَبَ", "--features", "Voice=Pass").stdout.startswith("1.")


@pytest.mark.parametrize("method", ["lm", "hmm", "patterns", "positions", "light"])
def test_trace_follows_any_method(cli, method):
    assert "affix:" in cli("trace", "والكتاب", "--method", method, "--n-best", "1").stdout


@pytest.mark.parametrize(
    ("arguments", "stage"),
    [
        (["كتب", "--lemma", "xyz"], "the stems"),
        (["الكتب", "--root", "كتب", "--pattern", "فَعَلَ", "--affix", "al"], "the slots"),
        (["الكتابه", "--lemma", "كِتَاب", "--affix", "al", "--affix", "him"], "agreement"),
        (["مدرسةها", "--lemma", "مَدْرَسَة", "--affix", "her"], "spelling"),
        (["كَتَبَ", "--lemma", "كَتَبَ", "--features", "Voice=Pass"], "the written marks"),
        (["كتاب", "--root", "كتب", "--pattern", "فِعَّال"], "the (tiers|lexicon)"),
    ],
)
def test_trace_names_the_stage_that_rejects(cli, arguments, stage):
    assert re.match(f"rejected by {stage}", cli("trace", *arguments, status=1).stdout)


def test_trace_names_the_rule_that_forbids(hebrew, cli):
    hebrew.edit("    - name: final-letters", "    - {name: no-plural, forbid: number}\n    - name: final-letters")
    options = ["--lemma", "מלך", "--features", "Number=Plur", "--model", hebrew.compile()]
    assert "rejected by the rule no-plural (grammar.yaml:" in cli("trace", "מלכים", *options, status=1).stdout
