# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, auto_pickle=False, binding=False
"""One extension, with a file for each job. Each file uses only those before it; _kernel.pyi documents the calls."""

cimport cython
from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY, exp, log1p
from libc.stdint cimport uint8_t, uint16_t, uint32_t, uint64_t
from libc.stdlib cimport free, malloc, qsort, realloc
from libc.string cimport memchr, memcmp, memcpy, memmove, memset

from fst_morph.errors import ArchiveError

ctypedef uint32_t Label

include "memory.pxi"
include "transducer.pxi"
include "look_ahead.pxi"
include "composition.pxi"
include "paths.pxi"
include "walk.pxi"
include "cascade.pxi"
include "views.pxi"
include "tiers.pxi"
include "vocabulary.pxi"
include "endings.pxi"
include "block.pxi"
