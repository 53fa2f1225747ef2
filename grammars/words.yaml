format: 1

paradigms:
  particle:
    about: Takes only a conjunction or a question prefix.
    word: function
    pos: PART
    category: function
    stop-word: true
    is: [Governor=none, no-pronoun]
  pronominal:
    about: May also follow a preposition.
    word: function
    pos: PRON
    category: function
    stop-word: true
    is: [Governor=none/bi/other, no-pronoun]
  demonstrative:
    about: It shows no case, but has that of its noun.
    word: function
    pos: DET
    category: function
    stop-word: true
    is: [Governor=none/bi/other, no-pronoun, Case=Nom/Acc/Gen]
  host:
    about: The form of a word before a pronoun, with ي for "me".
    word: function
    pos: ADP
    category: function
    stop-word: true
    is: [Governor=none, Enclitic=i/na/second/third]
  host-of-ni:
    about: The form of a word before a pronoun, with ني for "me".
    word: function
    pos: ADP
    category: function
    stop-word: true
    is: [Governor=none, Enclitic=ni/na/second/third]
  complementizer:
    word: function
    pos: SCONJ
    category: function
    stop-word: true
    is: [Governor=none/bi/fused-lam]
    stems: &alone-or-host
      alone: [no-pronoun]
      host: [Enclitic=ni/i/na/second/third]
  sister-of-inna:
    word: function
    pos: PART
    category: function
    stop-word: true
    is: [Governor=none]
    stems: *alone-or-host
  short-sister-of-inna:
    about: One nun fewer before نا, as in إِنَّا.
    word: function
    pos: PART
    category: function
    stop-word: true
    is: [Governor=none/bi/fused-lam, Enclitic=na]
  subordinator:
    word: function
    pos: SCONJ
    category: function
    stop-word: true
    is: [Governor=none/bi/fused-lam, no-pronoun]
  fused-host:
    about: ما and من with the nun of a preposition in their first letter.
    word: function
    pos: DET
    category: function
    stop-word: true
    is: [Governor=fused-nun, no-pronoun]
  fixed-noun:
    about: A noun whose case is in its listed form, such as the five nouns.
    word: function
    pos: NOUN
    is: [Governor=none/bi/other, nominal-host]
    examples:
      - {form: أَبُوهُ, lemma: أَب, is: [nominative], with: [him]}
  fixed-word:
    word: function
    pos: ADV
    is: [Governor=none, no-pronoun]

lists:
  function-words:
    file: lexicon/function-words.tsv
    paradigms: [
      particle, pronominal, demonstrative, host, host-of-ni, complementizer, sister-of-inna, short-sister-of-inna,
      subordinator, fused-host, adverbial, quantifier, accusative-adverb,
    ]
    examples:
      - {form: لَدَيْنَا, lemma: لَدَى, with: [us]}
  numerals:
    file: lexicon/numerals.tsv
    paradigms: [numeral, tens, fixed-noun]
  irregular-nouns:
    file: lexicon/irregular-nouns.tsv
    patterned: true
    paradigms: [
      noun, feminine-noun, adjective, diptote-adjective, feminine-adjective, diptote-noun, nisba, plural,
      dual-noun, fixed-noun, fixed-word, name,
    ]
