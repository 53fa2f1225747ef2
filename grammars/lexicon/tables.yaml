format: 1

# What the cells of each table mean. The forms that some value `allows` exist only for the rows that have that value.
lexicon:
  nouns:
    file: lexicon/nouns.tsv
    paradigms: [diptote-noun, noun, feminine-noun, nisba-noun, abstract-noun]
    irregular: [noun, feminine-noun, diptote-noun]
    rootless: [loan, feminine-loan]
    columns:
      gender:
        values:
          m: {is: [masculine]}
          f: {is: [feminine]}
          either: {}
          m/f: {allows: [Suffix=ta], affixes: [ta-marbuta, pause]}
      human:
        values: {yes: {is: [Human=yes]}}
      number:
        values:
          _: {allows: [Ending=dual]}
          collective: {allows: [Ending=dual]}
          plural:
            is: [plural]
            lemma:
              paradigms: [plural, diptote-plural, plural-in-ta, plural-in-at, noun]
              irregular: [plural, diptote-plural, plural-in-ta, plural-in-at, plural-in-un]
      unit:
        about: The noun for one item of a collective.
        table: nouns
      plurals: &plurals
        values:
          ـات: {allows: [Suffix=at], affixes: [plural-at, pause]}
          ـون: {allows: [Ending=plural], affixes: [plural-una]}
        words:
          paradigms: [plural, diptote-plural, plural-in-ta, plural-in-at]
          irregular: [plural, diptote-plural, plural-in-ta, plural-in-at, plural-in-un]
          by-shape: true
      use: &use
        about: How common a word is beside others with the same letters. Training starts from this.
        values: {less: {weight: 0.12}, rare: {weight: 0.02}}
    examples:
      - {form: أَبْوَابٌ, lemma: بَاب, is: [plural, nominative, indefinite], never: [بَابَاتٌ]}

  adjectives:
    file: lexicon/adjectives.tsv
    paradigms: [diptote-adjective, nisba, adjective, nisba-in-awi, nisba-in-ani]
    irregular: [adjective, nisba, diptote-adjective]
    rootless: [adjective, loan-nisba]
    columns:
      feminine:
        values:
          ـة: {allows: [Suffix=ta], affixes: [ta-marbuta, pause]}
        words: {paradigms: [feminine-adjective], irregular: [feminine-adjective]}
      plurals: *plurals
      use: *use

  verbs:
    file: lexicon/verbs.tsv
    paradigms: [verb]
    columns:
      imperfect:
        affixes: [prefix-ya, indicative-3ms]
      object:
        values:
          no: {}
          prep: {allows: [passive]}
          yes: {allows: [passive, passive Subject=first/second/other, Enclitic=ni/na/second/third]}
          two:
            allows: [
              passive, passive Subject=first/second/other, Enclitic=ni/na/second/third,
              passive Enclitic=ni/na/second/third, Objects=two,
            ]
      verbal-nouns: {table: nouns, weight: 0.04}
      active-participle: {table: adjectives, about: Only where it is irregular.}
      passive-participle: {table: adjectives}
      use: *use
    examples:
      - {form: يَضَعُ, lemma: وَضَعَ, is: [indicative, active, 3ms], never: [يَضِعُ]}

  names:
    file: lexicon/names.tsv
    irregular: [name, feminine-name]
    columns:
      gender:
        values: {_: {is: [singular]}, m: {is: [masculine, singular]}, f: {is: [feminine, singular]}}
      article:
        values: {yes: {allows: [Definite=Def]}}
      declension:
        values:
          _: {is: [Declension=fixed]}
          triptote: {is: [Declension=triptote]}
          diptote: {is: [Declension=diptote]}
      use: *use
