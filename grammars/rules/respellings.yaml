format: 1

# These run on words that hold a mark or one of the alphabet's `others`. Any of those left over are dropped.
rules:
  loose-characters:
    - name: persian-ya-has-no-dots-at-the-end
      rewrite: {persian-ya hamza-above: ئ, ى hamza-above: ئ}
      then:
        - {rewrite: {persian-ya: ى}, before: (mark | madda)* end, optional: true}
        - {rewrite: {persian-ya: ي}}

    - name: hamza-without-a-seat
      about: It stands on a tatweel, and the standard spelling gives it whichever seat fits.
      rewrite: {tatweel: ""}
      not-before: mark* (hamza-above | hamza-below | high-ya)
      then:
        - {rewrite: {tatweel fatha hamza-above: ء fatha | ئ fatha | أ fatha}}
        - {rewrite: {tatweel damma hamza-above: ء damma | ئ damma | ؤ damma}}
        - {rewrite: {tatweel sukun hamza-above: ئ sukun | أ sukun | ؤ sukun}}
        - {rewrite: {tatweel: ئ}, before: mark* (hamza-above | hamza-below)}
        - {rewrite: {ى | ي: ئ}, before: mark* hamza-below}
        - {rewrite: {tatweel | hamza-above | hamza-below: ""}}

  uthmani:
    - name: madda-only-lengthens
      rewrite: {آ: ا}
      after: fatha
      before: ء | ئ | ؤ | end | letter (shadda | sukun)
      then:
        - {rewrite: {madda: ""}}

    - name: silent-letters
      about: The standard spelling keeps some of them.
      rewrite: {(ا | و | ي | ى) silent: ""}
      optional: true
      cost: 1
      then:
        - {rewrite: {silent | silent-in-context: ""}}

    - name: small-letters
      about: After the pronoun ه they only lengthen its vowel.
      rewrite: {small-waw | small-ya: ""}
      after: ه vowel
      before: end
      then:
        - {rewrite: {small-waw: و, small-ya | high-ya: ي}}

    - name: dagger-alef-is-an-alef
      rewrite: {(و | ى) dagger-alef: ا}
      after: fatha
      before: letter
      then:
        - {rewrite: {dagger-alef: ا}, after: fatha, before: letter, optional: true, cost: 0.5}
        - {rewrite: {dagger-alef: ""}, after: ى}

    - name: ya-has-no-dots
      rewrite: {ى: ي}
      after: kasra
      then:
        - {rewrite: {ى: ي}, before: shadda | vowel | sukun | dammatan | kasratan}

    - name: hamza-and-alef-make-madda
      rewrite: {(ء | أ) fatha ا: آ}
      not-before: end
      not-after: ا | و | و sukun
      optional: true

    - name: one-letter-for-two
      about: The lam of the article before a lam, and the ya of a plural after a ya.
      rewrite: {ل shadda: ل ل shadda}
      after: (start | vowel) ا
      before: fatha ي sukun | fatha ا (ت | ئ)
      optional: true
      then:
        - {rewrite: {و: و ا}, after: (ء | ؤ) damma, before: end}
