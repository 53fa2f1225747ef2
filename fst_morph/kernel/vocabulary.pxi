# What is known of each token that a text has had. Threads share it.
#
# The GIL guards its tables. Its records never move, and only `shown` is written after they are in a table, so a
# thread may read them without the GIL.

cdef enum:  # the kinds of character
    SPACE = 0
    PLAIN = 1
    LONE = 2
    OTHER = 4


cdef struct Shown:  # followed by its bytes
    uint32_t size
    uint32_t value  # its place in `values` if it is no bytes, and otherwise 0


cdef struct Frame:
    Text units
    double cost  # added to that of a reading, in context
    uint32_t group  # frames of one group have the same units


cdef struct KeptReading:  # followed by the labels of its stem, and of its spelling unless that is the token
    double cost
    uint32_t frame, stem_size, spelling_size
    bint fits


cdef struct Choice:
    const Label* units
    uint32_t size
    float cost
    Shown* shown
    KeptReading* reading


cdef struct Known:  # followed by the choices of a token, or by the parts of a run of several
    uint32_t choices, parts


cdef struct Part:
    Known* token
    uint32_t start, end


cdef inline Choice* choices_of(Known* known) noexcept nogil:
    return <Choice*> (known + 1)


cdef inline Text kept_stem(KeptReading* kept) noexcept nogil:
    return Text(<Label*> (kept + 1), kept.stem_size)


cdef inline Part* parts_of(Known* known) noexcept nogil:
    return <Part*> (known + 1)


@cython.final
cdef class Vocabulary:
    cdef object guide
    cdef Tiers tiers
    cdef Widths widths
    cdef Cascade models
    cdef double beam
    cdef size_t stretch
    cdef Vector kinds
    cdef Arena arena
    cdef Numbering texts
    cdef Vector known, frames
    cdef dict frame_numbers, groups
    cdef list values, frame_texts

    def __cinit__(
        self, guide, *, Tiers tiers, widths, Cascade models, double beam, size_t stretch, str spaces not None,
        str plain not None, str lone not None,
    ):
        if not stretch:
            raise ValueError("a stretch must hold a token")
        self.guide, self.tiers, self.models, self.beam, self.stretch = guide, tiers, models, beam, stretch
        self.widths = Widths(widths[0], widths[1], widths[2], 0)
        self.arena, self.texts, self.kinds = Arena(), Numbering(), vector(1)
        size = ord(max(spaces + plain + lone + "\r")) + 1
        memset(self.kinds.add(size), OTHER, size)
        for kind, characters in ((LONE, lone), (PLAIN, plain), (SPACE, spaces + "\r\n")):
            for character in characters:
                self.kinds.data[<size_t> ord(character)] = kind
        self.known, self.frames = vector(sizeof(Known*)), vector(sizeof(Frame))
        self.frame_numbers, self.groups, self.values, self.frame_texts = {}, {}, [None], []

    @property
    def size(self):
        return self.arena.size + self.texts.size() + self.known.count * sizeof(Known*)

    @property
    def objects(self):
        return len(self.values)

    cdef inline uint8_t kind(self, Label label) noexcept nogil:
        return self.kinds.data[label] if label < self.kinds.count else OTHER

    cdef bint is_plain(self, Text text) noexcept:
        cdef size_t i
        for i in range(text.size):
            if self.kind(text.labels[i]) != PLAIN:
                return False
        return True

    cdef Known* find(self, Text text) noexcept:
        cdef Py_ssize_t number = self.texts.find(text)
        return (<Known**> self.known.data)[number] if number >= 0 else NULL

    cdef int keep(self, Text text, Known* known) except -1:
        """Another thread may have got there first."""
        (<Known**> self.known.add(1))[0] = known
        try:
            self.texts.number(text)
        finally:
            self.known.count = self.texts.count
        return 0

    cdef Known* new_record(self, size_t choices, size_t parts) except NULL:
        cdef Known* known = <Known*> self.arena.take(sizeof(Known) + choices * sizeof(Choice) + parts * sizeof(Part))
        known[0] = Known(choices, parts)
        return known

    cdef Shown* new_shown(self, value) except NULL:
        cdef size_t size = len(value) if type(value) is bytes else 0
        if size >= MOST_ITEMS:
            raise MemoryError
        cdef Shown* shown = <Shown*> self.arena.take(sizeof(Shown) + size)
        if type(value) is bytes:
            shown[0] = Shown(size, 0)
            memcpy(shown + 1, <const char*> <bytes> value, size)
        else:
            shown[0] = Shown(0, len(self.values))
            self.values.append(value)
        return shown

    cdef Py_ssize_t frame_number(self, str frame, Vector scratch) except -1:
        cdef str units
        cdef Frame made
        if frame not in self.frame_numbers:
            group, units, cost = self.guide.units(frame)
            made = Frame(Text(self.arena.copy(scratch.hold(units)), len(units)), finite(cost), 0)
            made.group = self.groups.setdefault(group, len(self.groups))
            self.frame_texts.append(frame)
            self.frames.extend(&made, 1)
            self.frame_numbers[frame] = self.frames.count - 1
        return self.frame_numbers[frame]

    cdef Known* given_record(self, str token, Vector scratch) except NULL:
        """A token whose choices come from the guide."""
        cdef list given = list(self.guide.choices(token))
        cdef size_t number
        cdef str units
        if not given:
            raise ValueError("a token must have a choice")
        cdef Known* known = self.new_record(len(given), 0)
        for number in range(known.choices):
            units, cost, value = given[number]
            choices_of(known)[number] = Choice(
                self.arena.copy(scratch.hold(units)), len(units), finite(cost), self.new_shown(value), NULL
            )
        return known

    cdef Known* read_record(self, Text token, Reading* readings, uint32_t* frames, size_t count) except NULL:
        """The best reading for each way that the context model sees the token. Both arrays are overwritten."""
        cdef Frame* table = <Frame*> self.frames.data
        cdef size_t number, other, kept = 0
        for number in range(count):
            for other in range(kept):
                if table[frames[other]].group == table[frames[number]].group:
                    break
            else:
                readings[kept], frames[kept] = readings[number], frames[number]
                kept += 1
        cdef Known* known = self.new_record(kept, 0)
        cdef Frame* frame
        for number in range(kept):
            frame = &table[frames[number]]
            choices_of(known)[number] = Choice(
                frame.units.labels,
                frame.units.size,
                max(readings[number].cost + frame.cost, -HEAVIEST),
                NULL,
                self.new_reading(token, &readings[number], frames[number]),
            )
        return known

    cdef KeptReading* new_reading(self, Text token, Reading* reading, uint32_t frame) except NULL:
        cdef Text stem = stem_of(reading)
        cdef size_t spelled = reading.spelling.size if compare_texts(token, reading.spelling) else 0
        cdef KeptReading* kept = <KeptReading*> self.arena.take(
            sizeof(KeptReading) + (stem.size + spelled) * sizeof(Label)
        )
        kept[0] = KeptReading(reading.cost, frame, stem.size, spelled, reading.fits)
        memcpy(kept + 1, stem.labels, stem.size * sizeof(Label))
        memcpy(<Label*> (kept + 1) + stem.size, reading.spelling.labels, spelled * sizeof(Label))
        return kept

    cdef tuple found(self, str token, KeptReading* kept, Vector scratch):
        cdef Text stem = kept_stem(kept), spelling = Text(stem.labels + stem.size, kept.spelling_size)
        if not spelling.size:
            spelling = scratch.hold(token)
        return self.tiers.found(kept.cost, stem, self.frame_texts[kept.frame], spelling, kept.fits)

    cdef int show(self, str token, Choice* chosen, Vector scratch) except -1:
        cdef Shown* shown = self.new_shown(self.guide.show(token, self.found(token, chosen.reading, scratch)))
        if chosen.shown == NULL:  # or another thread is reading it
            chosen.shown = shown
        return 0
