"""The attested stems, and the guessers for all others."""
