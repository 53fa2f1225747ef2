"""Check an installed copy with the standard library alone. cibuildwheel runs this on each wheel."""

from fst_morph import Analyzer, locations

assert not locations.is_checkout()
arabic = Analyzer.load()
assert arabic.segment("وسيكتبونها للمدرسة", scheme="ud") == [["و", "س", "يكتبون", "ها"], ["ل", "المدرسة"]]
assert arabic.root("استمعوا") == "سمع"
assert "دَعَوْا" in [form.text for form in arabic.generate("دَعَا")]
