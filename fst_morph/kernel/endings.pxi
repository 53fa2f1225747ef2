# The second choice for a token: among the variants of its reading, which only marks or the sentence tell apart.

@cython.final
@cython.internal
cdef class Ender:
    """One block's search for endings."""

    cdef Vocabulary vocabulary
    cdef Reader reader
    cdef Beam beam
    cdef Numbering keys  # a frame's number, then the affixes of each variant with a 0 after them
    cdef Vector path, key, options

    def __cinit__(self, Vocabulary vocabulary):
        self.vocabulary, self.reader, self.beam = vocabulary, Reader(vocabulary.tiers), Beam(vocabulary.ending_views)
        self.keys, self.options = Numbering(), vector(sizeof(Option))
        self.path, self.key = vector(sizeof(Label)), vector(sizeof(Label))

    cdef Py_ssize_t variants(self, Choice* choice, Text token) except -1 nogil:
        """The number of the key of those variants that may be written as the token is."""
        cdef KeptReading* kept = choice.reading
        cdef Frame* frame = choice.frame
        cdef Text stem = kept_stem(kept), spelling = kept_spelling(kept, token), variant
        cdef size_t number, i
        self.path.count = self.key.count = 0
        self.path.extend(frame.path.labels, frame.stem)
        self.path.extend(stem.labels, stem.size)
        self.path.extend(frame.path.labels + frame.stem + 1, frame.path.size - frame.stem - 1)
        cdef Reading reading = Reading(0, self.path.text(), spelling, Span(frame.stem, frame.stem + stem.size), False)
        self.key.push(frame.number + 1)
        if frame.varies and self.reader.tiers.evidence.count:
            self.reader.find_variants(&reading, INFINITY)
            for number in range(self.reader.search.outputs.texts.count):
                variant = self.reader.search.outputs.texts.text(number)
                for i in range(variant.size):
                    if holds(self.reader.tiers.affixes, variant.labels[i]):
                        self.key.push(variant.labels[i])
                self.key.push(0)
        return self.keys.number(self.key.text())

    cdef Endings* endings(self, size_t number) except NULL:
        """Those of a key, from the guide if it is new."""
        cdef Vocabulary vocabulary = self.vocabulary
        cdef Text key = self.keys.text(number)
        cdef Py_ssize_t known = vocabulary.ending_keys.find(key)
        if known >= 0:
            return (<Endings**> vocabulary.ending_sets.data)[known]
        variants = as_str(Text(key.labels + 1, key.size - 1)).split("\0")[:-1]
        cdef Endings* made = vocabulary.new_endings(
            vocabulary.guide.endings(vocabulary.frame_texts[key.labels[0] - 1], variants), self.path
        )
        vocabulary.ending_sets.extend(&made, 1)
        try:
            vocabulary.ending_keys.number(key)
        finally:
            vocabulary.ending_sets.count = vocabulary.ending_keys.count
        return made

    cdef int add_word(self, Choice* choice) except -1 nogil:
        cdef Endings* endings = choice.chosen.endings
        cdef size_t number
        self.options.count = 0
        for number in range(endings.count):
            (<Option*> self.options.add(1))[0] = Option(endings.rows + number * self.beam.views.width, choice.lexeme, 0)
        return self.beam.add_word(<Option*> self.options.data, endings.count)


cdef inline Ended* find_ended(Chosen* chosen, uint32_t ending) noexcept nogil:
    cdef Ended* ended = chosen.ended
    while ended != NULL and ended.ending != ending:
        ended = ended.next
    return ended


cdef inline Shown* shown_before(Ended* ended, Ended* following) noexcept nogil:
    """How a token is shown may depend on how the next one opens."""
    return (<Shown**> (ended + 1))[following.opening if following != NULL and following.opening < ended.count else 0]
