format: 1

# Lee, Papineni, Roukos, Emam and Hassan (2003): a word is prefix* stem suffix*, and a trigram
# model over the morphemes chooses the cuts.
cascades:
  lm:
    about: Morpheme trigrams, with the prefix-suffix filter and the joint model of tags.
    tiers:
      - compose: [affix-table, affix-filter]
    context: [morpheme-trigrams, morpheme-emissions, tag-trigrams]
    units: morphemes
    marks: ignored

words:
  affix-table:
    about: Any sequence of these slots, so every sub-split of a longer affix is a candidate too.
    plain: true
    prefixes: [lm-conjunction, lm-particle, lm-inner-prefix]
    suffixes: [lm-feminine, lm-ending, lm-pronoun]

paradigms:
  lm-stem: {word: affix-table, category: undefined}

features:
  AfterLam: {hidden: true, values: ["yes", "no"]}

slots:
  lm-conjunction:
    affixes:
      lm-wa: {form: و, kind: conjunction}
      lm-fa: {form: ف, kind: conjunction}
  lm-particle:
    absent: [AfterLam=no]
    affixes:
      lm-bi: {form: ب, kind: preposition, is: [AfterLam=no]}
      lm-ka: {form: ك, kind: preposition, is: [AfterLam=no]}
      lm-li: {form: ل, kind: preposition, is: [AfterLam=yes]}
      lm-sa: {form: س, kind: particle, is: [AfterLam=no]}
  lm-inner-prefix:
    affixes:
      lm-al: {form: ال, kind: article}
      lm-short-al: {form: ل, kind: article, spelled: ال, is: [AfterLam=yes]}
      lm-a: {form: أ, kind: subject-prefix}
      lm-bare-a: {form: ا, kind: subject-prefix}
      lm-na: {form: ن, kind: subject-prefix}
      lm-ta: {form: ت, kind: subject-prefix}
      lm-ya: {form: ي, kind: subject-prefix}
  lm-feminine:
    affixes:
      lm-ta-marbuta: {form: ة, kind: gender}
      lm-t: {form: ت, kind: gender}
      lm-at: {form: ات, kind: gender}
  lm-ending:
    affixes:
      lm-an: {form: ا, kind: ending}
      lm-ani: {form: ان, kind: ending}
      lm-un: {form: ون, kind: ending}
      lm-in: {form: ين, kind: ending}
      lm-u: {form: و, kind: ending}
      lm-silent-u: {form: وا, kind: ending}
      lm-i: {form: ي, kind: ending}
      lm-n: {form: ن, kind: ending}
      lm-we: {form: نا, kind: person}
  lm-pronoun:
    affixes:
      lm-me: {form: ني, kind: pronoun}
      lm-my: {form: ي, kind: pronoun}
      lm-us: {form: نا, kind: pronoun}
      lm-you: {form: ك, kind: pronoun}
      lm-you-two: {form: كما, kind: pronoun}
      lm-you-all: {form: كم, kind: pronoun}
      lm-you-women: {form: كن, kind: pronoun}
      lm-him: {form: ه, kind: pronoun}
      lm-her: {form: ها, kind: pronoun}
      lm-them-two: {form: هما, kind: pronoun}
      lm-them: {form: هم, kind: pronoun}
      lm-them-women: {form: هن, kind: pronoun}
