"""Lazy composition and shortest path, compiled. It knows labels, arcs and weights, and no language or method."""

try:
    from fst_morph.kernel._kernel import Block, Cascade, Tiers, Transducer, Views, Vocabulary, posteriors
except ModuleNotFoundError as error:
    if error.name != f"{__name__}._kernel":
        raise
    raise ImportError(
        "the kernel of this checkout is not built; run 'pip install --editable .' in it, or use scripts/run.py"
    ) from None

__all__ = ["Block", "Cascade", "Tiers", "Transducer", "Views", "Vocabulary", "posteriors"]
