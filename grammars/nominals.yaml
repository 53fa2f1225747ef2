format: 1

conditions:
  declined: [nominal-host, Declension=triptote]
  two-cases: [nominal-host, Declension=diptote]
  no-sound-masculine: [Ending=case/dual]
  broken-plural: [plural, Gender=Masc/Fem, Ending=case]
  masculine-singular: [masculine, singular]
  short: [Ending=case, Declension=triptote/diptote]
  name: [no-pronoun, Ending=case]

# `ends` is how a lemma of the paradigm ends; `citation` names the affixes of the lemma.
# Unless it has a row in the lexicon, a word of a `sparse` paradigm has only those stems that training saw.
paradigms:
  noun:
    sparse: true
    word: nominal
    pos: NOUN
    is: [declined]
    otherwise: [masculine-singular]
    stems: &noun-stems
      plain: [Suffix=none, no-sound-masculine]
      feminine: [Suffix=ta]
      plural-at: [Suffix=at]
      plural-un: [Suffix=none, Ending=plural]
    citation: [pause]
  feminine-noun:
    word: nominal
    pos: NOUN
    is: [declined]
    otherwise: [singular]
    stems: &feminine-stems
      plain: [Suffix=ta]
      plural-at: [Suffix=at]
    derivation: <lexical-ta>
    ends: َة
    citation: [ta-marbuta, pause]
  dual-noun:
    about: A stem that is used only in the dual.
    word: nominal
    pos: NOUN
    is: [declined, masculine, Suffix=none, Ending=dual]
  diptote-noun:
    about: Feminine nouns in ى and اء.
    printed: ُ
    word: nominal
    pos: NOUN
    is: [two-cases, feminine, Suffix=none/at, no-sound-masculine]
    otherwise: [singular]
    citation: [pause]
  adjective:
    word: nominal
    pos: ADJ
    is: [declined]
    otherwise: [masculine-singular]
    stems: *noun-stems
    citation: [pause]
  diptote-adjective:
    about: Elatives, colours and adjectives in ان.
    printed: ُ
    word: nominal
    pos: ADJ
    is: [two-cases, Suffix=none, masculine]
    otherwise: [singular]
    citation: [pause]
  feminine-adjective:
    about: The feminine of a diptote adjective.
    word: nominal
    pos: ADJ
    is: [two-cases, feminine, Suffix=none/at, no-sound-masculine]
    otherwise: [singular]
    citation: [pause]

  plural:
    word: nominal
    pos: NOUN
    is: [declined, broken-plural, Suffix=none]
    citation: [pause]
  diptote-plural:
    printed: ُ
    word: nominal
    pos: NOUN
    is: [two-cases, broken-plural, Suffix=none]
    citation: [pause]
  plural-in-ta:
    word: nominal
    pos: NOUN
    is: [declined, broken-plural, Suffix=plural-ta]
    ends: َة
    citation: [plural-ta, pause]
  plural-in-at:
    about: A sound plural whose stem is not its singular's.
    word: nominal
    pos: NOUN
    is: [declined, Suffix=at]
    derivation: <foreign>
    ends: َات
    citation: [plural-at, pause]
  plural-in-un:
    word: nominal
    pos: NOUN
    is: [declined, Suffix=none, Ending=plural]
    ends: ُونَ
    citation: [plural-una]

  nisba:
    word: nominal
    pos: ADJ
    is: [declined, Suffix=none/ta/at]
    otherwise: [masculine-singular]
    derivation: ِيّ
    ends: ِيّ
    citation: [pause]
    examples:
      - {form: عِلْمِيَّةٌ, lemma: عِلْمِيّ, is: [feminine, singular, nominative, indefinite]}
  nisba-in-awi:
    word: nominal
    pos: ADJ
    is: [declined, Suffix=none/ta/at]
    otherwise: [masculine-singular]
    derivation: َوِيّ
    ends: َوِيّ
    citation: [pause]
  nisba-in-ani:
    word: nominal
    pos: ADJ
    is: [declined, Suffix=none/ta/at]
    otherwise: [masculine-singular]
    derivation: َانِيّ
    ends: َانِيّ
    citation: [pause]
  nisba-noun:
    sparse: true
    about: A person named by a nisba.
    word: nominal
    pos: NOUN
    is: [declined]
    otherwise: [masculine-singular]
    stems: *noun-stems
    derivation: ِيّ
    ends: ِيّ
    citation: [pause]
  abstract-noun:
    word: nominal
    pos: NOUN
    is: [declined]
    otherwise: [singular]
    stems: *feminine-stems
    derivation: ِيّ
    ends: ِيَّة
    citation: [ta-marbuta, pause]

  name:
    sparse: true
    word: nominal
    pos: PROPN
    category: proper
    is: [name, Suffix=none]
    otherwise: [singular]
    stems: &name-stems
      plain: [Definite=Ind/Cons]
      with-article: [Definite=Def]
    derivation: <foreign>
    citation: [pause]
  feminine-name:
    sparse: true
    word: nominal
    pos: PROPN
    category: proper
    is: [name, Suffix=ta, Declension=diptote]
    otherwise: [singular]
    stems: *name-stems
    ends: َة
    citation: [ta-marbuta, pause]
  loan:
    sparse: true
    word: nominal
    pos: NOUN
    category: foreign
    is: [declined]
    otherwise: [masculine-singular]
    stems: *noun-stems
    derivation: <foreign>
    citation: [pause]
  feminine-loan:
    word: nominal
    pos: NOUN
    category: foreign
    is: [declined]
    otherwise: [singular]
    stems: *feminine-stems
    ends: َة
    citation: [ta-marbuta, pause]
  loan-nisba:
    word: nominal
    pos: ADJ
    category: foreign
    is: [declined, Suffix=none/ta/at]
    otherwise: [masculine-singular]
    derivation: ِيّ
    ends: ِيّ
    citation: [pause]

  numeral:
    word: nominal
    pos: NUM
    is: [declined, no-sound-masculine, Suffix=none/ta/at]
    citation: [pause]
  tens:
    word: nominal
    pos: NUM
    is: [no-pronoun, Suffix=none, Ending=plural, Definite=Def/Ind]
    ends: ُونَ
    citation: [plural-una]
  adverbial:
    about: Nouns of place and time that serve as prepositions.
    word: nominal
    pos: ADP
    category: function
    stop-word: true
    is: [declined, Suffix=none, Ending=case, construct]
    citation: [pause]
  quantifier:
    word: nominal
    pos: NOUN
    category: function
    stop-word: true
    is: [declined, Suffix=none/ta, Ending=case]
    otherwise: [masculine-singular]
    citation: [pause]
  accusative-adverb:
    word: nominal
    pos: ADV
    category: function
    stop-word: true
    is: [declined, Suffix=none, Ending=case, accusative, indefinite]
    ends: ًا
    citation: [an]

slots:
  gender:
    inflection: true
    absent: [Suffix=none]
    affixes:
      ta-marbuta: {form: َة, is: [Suffix=ta, no-sound-masculine, feminine]}
      plural-ta: {form: َة, is: [Suffix=plural-ta, broken-plural]}
      plural-at: {form: َات, is: [Suffix=at, Ending=case, feminine, plural]}

  ending:
    about: Short endings are variants of the pause, since only marks tell them apart.
    inflection: true
    required: true
    examples:
      - {form: كِتَابًا, lemma: كِتَاب, is: [singular, accusative, indefinite]}
      - {form: مَكَاتِبَ, lemma: مَكْتَب, is: [plural, genitive, indefinite], never: [مَكَاتِبٍ]}
      - {form: مُعَلِّمَاتٍ, lemma: مُعَلِّم, is: [plural, accusative, indefinite], never: [مُعَلِّمَاتًا]}
      - {form: مُعَلِّمُو, lemma: مُعَلِّم, is: [plural, nominative, construct], never: [مُعَلِّمُونَ]}
    affixes:
      pause: {form: "", is: [Ending=case, no-pronoun]}
      u: {form: ُ, variant-of: pause, is: [short, nominative, determined]}
      a: {form: َ, variant-of: pause, is: [short, accusative, determined, Suffix=none/ta/plural-ta]}
      i: {form: ِ, variant-of: pause, is: [short, genitive, determined]}
      un: {form: ٌ, variant-of: pause, is: [Ending=case, nominative, indefinite, Declension=triptote]}
      in: {form: ٍ, variant-of: pause, is: [Ending=case, genitive, indefinite, Declension=triptote]}
      an-after-ta: {form: ً, variant-of: pause, is: [Ending=case, accusative, indefinite, Declension=triptote, Suffix=ta/plural-ta]}
      i-after-at: {form: ِ, variant-of: pause, is: [Ending=case, accusative, determined, Suffix=at]}
      in-after-at: {form: ٍ, variant-of: pause, is: [Ending=case, accusative, indefinite, Suffix=at]}
      diptote-u: {form: <diptote>ُ, variant-of: pause, is: [Ending=case, nominative, indefinite, Declension=diptote]}
      diptote-a: {form: َ, variant-of: pause, is: [Ending=case, accusative, indefinite, Declension=diptote, Suffix=none/ta/plural-ta]}
      diptote-genitive: {form: <diptote>َ, variant-of: pause, is: [Ending=case, genitive, indefinite, Declension=diptote, Suffix=none/ta/plural-ta]}
      an: {form: ًا, is: [Ending=case, accusative, indefinite, Declension=triptote, Suffix=none]}

      dual-ani: {form: َانِ, is: [Ending=dual, dual, nominative, absolute]}
      dual-ayni: {form: َيْنِ, is: [Ending=dual, dual, oblique, absolute]}
      dual-a: {form: َا, is: [Ending=dual, dual, nominative, construct]}
      dual-ay: {form: َيْ, is: [Ending=dual, dual, oblique, construct]}
      plural-una: {form: ُونَ, is: [Ending=plural, masculine, plural, nominative, absolute]}
      plural-ina: {form: ِينَ, is: [Ending=plural, masculine, plural, oblique, absolute]}
      plural-u: {form: ُو, is: [Ending=plural, masculine, plural, nominative, construct]}
      plural-i: {form: ِي, is: [Ending=plural, masculine, plural, oblique, construct]}
