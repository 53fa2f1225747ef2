format: 1

# Affixes as they are written, for the methods that cut letters and know no rules of spelling.
features:
  AfterLam: {hidden: true, values: ["yes", "no"]}

slots:
  written-particle:
    absent: [AfterLam=no]
    affixes:
      written-bi: {form: ب, kind: preposition, is: [AfterLam=no]}
      written-ka: {form: ك, kind: preposition, is: [AfterLam=no]}
      written-li: {form: ل, kind: preposition, is: [AfterLam=yes]}
      written-sa: {form: س, kind: particle, is: [AfterLam=no]}
  written-article:
    affixes:
      written-al: {form: ال, kind: article, is: [Definite=Def, Prefix=none, no-pronoun]}
      written-short-al: {form: ل, kind: article, spelled: ال, is: [Definite=Def, Prefix=none, no-pronoun, AfterLam=yes]}
  written-subject:
    inflection: true
    affixes:
      written-a: {form: أ, kind: subject-prefix, is: [Prefix=first]}
      written-bare-a: {form: ا, kind: subject-prefix, is: [Prefix=first]}
      written-na: {form: ن, kind: subject-prefix, is: [Prefix=first]}
      written-ta: {form: ت, kind: subject-prefix, is: [Prefix=ta]}
      written-ya: {form: ي, kind: subject-prefix, is: [Prefix=ya]}
  written-feminine:
    inflection: true
    affixes:
      written-ta-marbuta: {form: ة, kind: gender}
      written-t: {form: ت, kind: gender}
      written-at: {form: ات, kind: gender}
  written-ending:
    inflection: true
    affixes:
      written-an: {form: ا, kind: ending}
      written-ani: {form: ان, kind: ending}
      written-un: {form: ون, kind: ending}
      written-in: {form: ين, kind: ending}
      written-u: {form: و, kind: ending}
      written-silent-u: {form: وا, kind: ending}
      written-i: {form: ي, kind: ending}
      written-n: {form: ن, kind: ending}
      written-we: {form: نا, kind: person}
      written-you: {form: تم, kind: person}

transducers:
  stop-words:
    listed: [
      particle, pronominal, host, host-of-ni, complementizer, sister-of-inna, short-sister-of-inna, subordinator,
      fused-host, demonstrative, adverbial, quantifier, accusative-adverb,
    ]
