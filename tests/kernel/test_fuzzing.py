"""A short seeded run of the fuzzer's targets. .ci/run has a longer one, under the sanitizers."""

import random

import pytest

from scripts.fuzz import targets


@pytest.fixture(scope="module", autouse=True)
def prepared():
    targets.prepare()


@pytest.mark.parametrize("name", ["archive", "text"])
def test_any_input_gets_an_answer_or_a_plain_error(name, tmp_path):
    target, chance = targets.make(name, tmp_path), random.Random(2)
    for _ in range(150):
        target.run(target.draw(chance))
