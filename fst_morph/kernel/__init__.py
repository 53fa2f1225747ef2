"""Lazy composition and shortest path, compiled. It knows labels, arcs and weights, and no language or method."""

from fst_morph.kernel._kernel import Block, Cascade, Tiers, Transducer, Vocabulary, posteriors

__all__ = ["Block", "Cascade", "Tiers", "Transducer", "Vocabulary", "posteriors"]
