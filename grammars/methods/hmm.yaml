format: 1

# Alajmi, Saad and Awadalla (2011): one state emits one letter of a prefix, a pattern or a suffix.
cascades:
  hmm:
    about: Pattern and root from the letter HMM alone. The grammar's agreement is its prefix-suffix table.
    tiers:
      - compose: [stop-words]
      - {compose: [hmm-states, hmm-edges, hmm-names, agreement], above: 50}
      - {compose: [no-pattern, longest-prefix], above: 100}
    context: [particles]
    marks: ignored
    beam: 10
    likelihood: [hmm-states]

words:
  no-pattern:
    about: Every verb has a pattern, so a word that the HMM cannot emit is a noun.
    plain: true
    prefixes: [conjunction, written-article]

paradigms:
  unpatterned-noun: {word: no-pattern, pos: NOUN, category: foreign}

transducers:
  longest-prefix:
    steps:
      - {name: each-letter-left-costs, rewrite: {"": ""}, after: letter, cost: 1}

  particles:
    about: What a particle says of the word after it.
    neighbours:
      - {after: [ADP, PART.يَا, PART.أَيُّهَا], costs: {VERB: 20}}
      - {after: [PART.لَمْ, PART.لَنْ, AUX.قَدْ, AUX.سَوْفَ], costs: {NOUN: 20, ADJ: 20}}
      - {after: [ADV.لِمَ], costs: {NOUN: 20, ADJ: 20, VERB: 1}}
      - {after: [DET.الَّذِي, SCONJ.أَنْ, PART.لَا, و+, ف+], costs: {NOUN: 1.5, ADJ: 1.5}}
      - {after: [ب+, ك+], costs: {VERB: 20}}
