"""Posterior probabilities over arrays, from the kernel's sums in the log semiring."""

import numpy as np
from numpy.typing import NDArray

from fst_morph import kernel

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]


def posteriors(groups: Ints, costs: Floats) -> Floats:
    """Each path's share of its group, for paths in order of group."""
    return np.frombuffer(kernel.posteriors(groups.astype(np.int64).tobytes(), costs.astype(np.float64).tobytes()))
