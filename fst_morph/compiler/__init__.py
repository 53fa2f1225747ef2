"""From a grammar and its counts to an archive of weighted transducers."""
