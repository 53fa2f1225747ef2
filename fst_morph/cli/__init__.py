"""The `fst-morph` command."""
