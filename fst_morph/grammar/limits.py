"""Past these a grammar is refused, so that none can exhaust the machine. docs/grammar.md lists them."""

YAML_BYTES = 2**20
TABLE_BYTES = 64 * 2**20
NESTING = 20
EXPANDED_VALUES = 200_000
EXPRESSION_STATES = 5_000
WORD_STATES = 1_000_000
RULE_CASES = 1_000_000  # pairs of words that the rules of one view tell apart
