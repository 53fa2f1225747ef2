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
    prefixes: [conjunction, written-particle, written-article, written-subject]
    suffixes: [written-feminine, written-ending, pronoun]

paradigms:
  lm-stem: {word: affix-table, category: undefined}
