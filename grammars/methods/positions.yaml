format: 1

# Abu Hawas (2013): each letter is a radical, an affix or undecided, by its group and its third of the word.
cascades:
  positions:
    about: For text that writes shadda.
    tiers:
      - compose: [sun-letter-rule, article-rules, word-thirds, letter-groups]
    marks: ignored
    keeps: "\u0651"
  positions-bare:
    about: For text without shadda, in which a sun letter says nothing about the article.
    tiers:
      - compose: [article-rules, word-thirds, letter-groups]
    marks: ignored

words:
  article-only: {plain: true, prefixes: [question, conjunction, written-particle, written-article]}

paradigms:
  weighed-letters: {word: article-only}

transducers:
  sun-letter-rule:
    reads: (letter shadda?)*
    steps:
      - name: a-sun-letter-without-shadda
        about: Then the ل is a radical, and so is the sun letter unless it is ت.
        rewrite: {"": radical}
        after: ا
        before: ل sun
        not-before: ل sun shadda
        then:
          - {rewrite: {"": radical}, after: ا radical ل, not-before: ت}

  article-rules:
    reads: unit*
    classes:
      unit: radical? letter shadda?
      three-more: (radical? letter | shadda){3}
    steps:
      - name: the-article
        about: Only these letters may precede it, and one alone only in a word of six letters, counting shadda.
        rewrite: {ال: tick tick tag.written-al}
        after: start ((و | ف) (ب | ك) | فو | أفب)?
        before: unit
        then:
          - {rewrite: {ال: tick tick tag.written-al}, after: start (ب | ف | و | ك), before: three-more}
          - {rewrite: {لل: tick tag.written-li tick tag.written-short-al}, after: start, before: unit unit}
          - {rewrite: {لل: tick tag.written-li tick tag.written-short-al}, after: start (و | ف), before: three-more}
          - rewrite:
              أ: tick tag.question-a
              و: tick tag.wa
              ف: tick tag.fa
              ب: tick tag.written-bi
              ك: tick tag.written-ka
            before: letter* tick

      - name: al-within-the-word
        about: Its ل is a radical. So is a first letter before it, or a second other than و.
        rewrite: {"": radical}
        after: ا
        before: ل
        then:
          - {rewrite: {"": radical}, after: "start letter shadda?", before: "letter shadda? ا radical ل", not-before: و}
          - {rewrite: {"": radical}, after: start, before: "letter shadda? ا radical ل"}

      - name: first-letter-after-the-article
        rewrite: {shadda: ""}
        after: tag.written-article letter
        then:
          - {rewrite: {"": radical}, after: tag.written-article, before: س | ي | ل | ه | و | ن | ب | ف | ك}

  word-thirds:
    about: The outer parts have round(n/3) letters. A stem of more than 16 letters gets no answer.
    reads: (tick | tag.affix)* (radical? letter shadda?){1,16}
    symbols:
      second-part: The middle of the word starts here.
      third-part: Its last part starts here.
    classes:
      unit: second-part? (radical | undecided) letter shadda?
      first: start | tag.written-article
      verdict: radical | undecided
    steps:
      - name: undecided-at-first
        rewrite: {"": undecided}
        before: letter
        not-after: radical
      - name: the-first-part
        rewrite: {"": second-part}
        after: first unit
        before: unit{1,3} end
        then:
          - {rewrite: {"": second-part}, after: "first unit{2}", before: "unit{3,5} end"}
          - {rewrite: {"": second-part}, after: "first unit{3}", before: "unit{5,7} end"}
          - {rewrite: {"": second-part}, after: "first unit{4}", before: "unit{7,9} end"}
          - {rewrite: {"": second-part}, after: "first unit{5}", before: "unit{9,11} end"}
      - name: the-last-part-is-as-long
        rewrite: {"": third-part}
        after: first unit second-part unit*
        before: verdict letter shadda? end
        then:
          - {rewrite: {"": third-part}, after: "first unit{2} second-part unit*", before: "unit{2} end"}
          - {rewrite: {"": third-part}, after: "first unit{3} second-part unit*", before: "unit{3} end"}
          - {rewrite: {"": third-part}, after: "first unit{4} second-part unit*", before: "unit{4} end"}
          - {rewrite: {"": third-part}, after: "first unit{5} second-part unit*", before: "unit{5} end"}

  letter-groups:
    reads: (tick | tag.affix)* marked* (second-part marked* (third-part marked*)?)?
    symbols:
      second-part: As in word-thirds.
      third-part: As in word-thirds.
      enough: Stands first once three radicals are found.
    classes:
      marked: (radical | undecided) letter shadda?
      in-first-part: any* second-part
      g1: ث | ج | ح | خ | د | ذ | ر | ز | ش | ص | ض | ط | ظ | ع | غ | ق
      g3: ه | ف
      g4: g3 | ء | ؤ | ئ | أ | ل | ن | ك | ب
      g5: g4 | م | س
      g6: ؤ | ئ | أ | و | ل | س | ف | ب
      g7: ء | ؤ | ئ | أ | م | ل | س | ف | ب
      unit: (radical | undecided)? letter
      stopped: enough any*
    steps:
      - name: shadda-marks-a-radical
        rewrite: {shadda: ""}
        after: third-part any* ي
        then:
          - {rewrite: {undecided: radical}, before: letter shadda}
          - {rewrite: {shadda: ""}}
      - name: groups-1-and-8
        rewrite: {undecided: radical}
        before: g1
        then:
          - {rewrite: {undecided: ""}, before: (ا | إ) in-first-part}
          - {rewrite: {undecided: ""}, before: ة end}
      - name: groups-2-to-7
        about: Each is tried only while fewer than three radicals are found.
        then:
          - &count {rewrite: {"": enough}, after: start, before: "(any* radical){3}", not-before: enough}
          - {rewrite: {undecided: radical}, after: start | tag.written-article, before: ه, not-after: stopped}
          - *count
          - {rewrite: {undecided: radical}, after: letter, before: g3 in-first-part, not-after: stopped}
          - *count
          - {rewrite: {undecided: radical}, after: second-part, before: g4, not-after: stopped}
          - *count
          - {rewrite: {undecided: radical}, after: second-part unit unit*, before: g5 any* third-part, not-after: stopped}
          - *count
          - {rewrite: {undecided: radical}, before: g6 end, not-after: stopped}
          - *count
          - {rewrite: {undecided: radical}, after: third-part unit*, before: g7 unit, not-after: stopped}
      - name: the-reading
        rewrite: {enough | second-part | third-part: ""}
        then:
          - {rewrite: {"": tag.unvowelled tag.weighed-letters}, after: letter, before: end}
