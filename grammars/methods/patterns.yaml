format: 1

# Amrouche, Abed and Boubakeur: strip the affixes, then take the pattern that matches most letters.
cascades:
  patterns:
    about: Stop words, affix lists, suffix rewrites and the best-matching pattern.
    tiers:
      - compose: [stop-words]
      - {compose: [affix-lists, affix-limits, suffix-rewrites, best-pattern, unlikely-radicals], above: 50}
    marks: ignored
    beam: 1

words:
  affix-lists:
    about: The paper writes inflection into its patterns. As affixes, those letters match just the same.
    plain: true
    prefixes: [question, conjunction, written-particle, written-article, written-subject]
    suffixes: [written-feminine, written-ending, pronoun]

paradigms:
  matched-stem: {word: affix-lists}

transducers:
  affix-limits:
    classes:
      article-tag: tag.written-article
      nominal-tag: article-tag | tag.written-bi | tag.written-ka | tag.written-ta-marbuta | tag.written-at
      verbal-tag: tag.written-subject | tag.written-sa | tag.written-we | tag.written-you | tag.written-silent-u | tag.me
    steps:
      - name: nouns-and-verbs-keep-their-own-affixes
        forbid: nominal-tag any* verbal-tag | verbal-tag any* nominal-tag | article-tag any* tag.pronoun
        then:
          - forbid: tag.written-subject any* tag.written-t
          - {forbid: tag.written-sa, before: letter}
          - {forbid: tag.written-ta-marbuta, before: tick}
          - {forbid: tag.written-at | tag.written-t, before: tick* (tag.written-un | tag.written-we | tag.written-you)}
          - {forbid: tag.written-u, before: end}
          - {forbid: tag.written-an, before: tick}
          - {forbid: tag.written-an, after: ه tag.unvowelled tag.paradigm tick}
          - {forbid: article-tag any* (tag.written-an | tag.written-n | tag.written-t), before: end}
          - {forbid: tag.question, not-before: (tick | tag.affix)* article-tag}
      - name: a-doubtful-affix-loses-a-tie
        about: One letter is more often a radical than a clitic or a rare ending.
        rewrite: {"": ""}
        after: tag.written-bi | tag.written-ka | tag.written-li | tag.written-na | tag.fa | tag.you | tag.written-n
        cost: 0.3
        then:
          - {rewrite: {"": ""}, after: tag.written-a | tag.written-bare-a | tag.written-ta | tag.him | tag.my, cost: 0.15}

  suffix-rewrites:
    classes:
      stem-end: tag.unvowelled tag.paradigm tick
    steps:
      - name: hamza-leaves-its-seat
        rewrite: {ئ | ؤ: ء}
        after: ا
        before: stem-end
      - name: alef-lies-down
        rewrite: {ا: ى}
        after: letter letter
        before: stem-end tick* tag.pronoun
      - name: glide-returns-to-ta
        rewrite: {و | ي: اة}
        after: letter letter
        before: stem-end tick (tag.written-at | tag.written-ani)

  best-pattern:
    same: {أ: ا, إ: ا, آ: ا, ئ: ي}
    mismatch: 2
    templates: [
      فعل, فع, فاعل, فعال, فعيل, فعول, افعل, مفعل, تفعل, فعلة, فعلى, فتعل, مفعول, افعال, تفعيل, مفاعل, افتعل, مفتعل, تفاعل,
      انفعل, متفعل, منفعل, فواعل, فعايل, فعلاء, مفعال, مفعيل, فاعول, ستفعل, افتعال, انفعال, استفعل, مستفعل, متفاعل,
      مفاعيل, افاعيل, افعلاء, تفاعيل, استفعال, فعلل, فعالل, فعلال, فعليل, فعلول, مفعلل, فعاليل, متفعلل,
    ]

  unlikely-radicals:
    about: Of two patterns that match as many letters, one that makes a radical of a long vowel or ة loses.
    steps:
      - name: a-long-vowel-loses-a-tie
        rewrite: {"": ""}
        after: radical ا
        cost: 0.45
        then:
          - {rewrite: {"": ""}, after: radical (و | ي), cost: 0.1}
          - {rewrite: {"": ""}, after: (start | tag.affix) radical ي, cost: 0.4}
          - {rewrite: {"": ""}, after: radical ة, cost: 1}
