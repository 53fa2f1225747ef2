"""From corpora to the counts that the compiler turns into weights."""
