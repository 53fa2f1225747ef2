format: 1

defaults: {scheme: farasa, method: full}

# A scheme lists the kinds of affix that it splits off. An affix's kind is its slot unless it says otherwise.
schemes:
  ud:
    split: [question, conjunction, preposition, particle, pronoun]
  d3:
    split: [question, conjunction, preposition, particle, pronoun, article]
  farasa:
    split: [question, conjunction, preposition, particle, pronoun, article, fused, gender, ending, person]
  morphemes:
    split: [question, conjunction, preposition, particle, pronoun, article, fused, gender, ending, person, subject-prefix]
    prefix-mark: "# "
    suffix-mark: " +"

# The part of speech of each kind of affix, for CoNLL-U, where it is a word of its own.
affix-tags: {question: PART, conjunction: CCONJ, preposition: ADP, fused: ADP, particle: PART, article: DET, pronoun: PRON}

guesses:
  patterned: [
    verb, noun, feminine-noun, adjective, diptote-adjective, nisba, abstract-noun, plural, diptote-plural,
    plural-in-ta, feminine-adjective, diptote-noun,
  ]
  spelled: [name, feminine-name, loan, loan-nisba]
  dearest-slip: 3

# Costs are negative natural logarithms.
weights:
  counts: model
  transparent: [question, conjunction, emphasis]
  part-of-names: [al]
  new-affix: 4
  new-word: 9
  new-pattern: 4
  known-root: 3.5
  new-root: 5
  foreign: 3
  wrong-marks: 8

# What the trigram model sees of a word.
context:
  affixes: [question, conjunction, preposition, particle, fused]
  kinds: [pronoun]
  features:
    NOUN: [Definite, Gender, Number]
    ADJ: [Definite, Gender, Number]
    PROPN: [Definite]
    VERB: [Aspect, Mood, Voice, Person, Gender]
  lexical: [function]
  punctuation: ".،,:()\"؟"

# What counts as the same when an analysis is compared with a corpus.
comparison:
  letters: {أ: ا, إ: ا, آ: ا, ى: ي, ة: ت, ؤ: ء, ئ: ء}
  radicals: {ا: ء, أ: ء, إ: ء, آ: ء, ؤ: ء, ئ: ء, ى: ي}
  last-radical: {و: ي}
  tags: {PROPN: NOUN, AUX: VERB}

cascades:
  full:
    about: Attested stems first; a guess only for a word that has no cheap reading.
    tiers:
      - compose: [lexicon]
      - {compose: [spelled-stems, letters], above: 11, per-letter: 1.3}
      - {compose: [patterned-stems, roots], above: 16, per-letter: 0.3}
    readings: readings
    endings: endings
    context: context  # for exports, and for counts that have no weights for those two
    beam: 6
