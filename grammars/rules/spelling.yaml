format: 1

morphology:
  # From morphemes to the fully vowelled word.
  rules:
    - listed-stems
    - hollow-roots
    - assimilated-roots
    - doubled-roots
    - defective-roots
    - consonant-contact
    - enclitics
    - proclitics
    - hamza
  # From that word to what people write. Only analysis uses these.
  slips: [slips]
  marks: [written-marks]
  # From other orthographies to the standard one, before analysis.
  respellings: [loose-characters, uthmani]

rules:
  slips:
    - name: hamza-left-off-alef
      rewrite: {أ | إ: ا}
      optional: true
      cost: 2.5
      then:
        - {rewrite: {آ: ا | أ}, optional: true, cost: 4}
        - {rewrite: {آ: ء fatha ا}, optional: true, cost: 6}

    - name: hamza-on-the-wrong-alef
      rewrite: {ا: إ | أ}
      before: kasra | damma | letter (sukun | shadda) | ل kasra ا
      optional: true
      cost: 5
      then:
        - {rewrite: {إ: أ}, optional: true, cost: 6}
        - {rewrite: {أ: إ}, optional: true, cost: 7}
        - {rewrite: {أ: إ}, before: (kasra | kasratan) end, optional: true, cost: 1}

    - name: other-hamza-seats
      about: Regions differ on the seat before ū, as in مسؤول and مسئول.
      rewrite: {ؤ: ئ | ء | أ}
      before: damma
      optional: true
      cost: 1.5
      then:
        - {rewrite: {ئ: ىء | يء | ء}, before: mark* end, optional: true, cost: 5}
        - {rewrite: {ي ء: ئ | ي ئ | ي sukun ئ, ي sukun ء: ئ | ي sukun ئ | ىء}, before: mark* end, optional: true, cost: 5}
        - {rewrite: {ء fathatan: ء fathatan ا}, before: end, optional: true, cost: 4}

    - name: dots-of-final-letters
      rewrite: {ة: ه}
      before: mark* end
      optional: true
      cost: 5.5
      then:
        - {rewrite: {ي: ى}, before: mark* end, optional: true, cost: 4.5}
        - {rewrite: {ى: ي}, before: end, optional: true, cost: 5}
        - {rewrite: {ى: ا}, before: end, optional: true, cost: 7}

    - name: silent-alef-left-off
      rewrite: {ا: ""}
      after: damma و | و sukun
      before: end
      optional: true
      cost: 7

  written-marks:
    - name: unknown-vowels
      rewrite: {any-vowel: "shadda? (vowel | sukun)"}
      optional: true
      cost: 1
      then:
        - {rewrite: {any-vowel: ""}}

    - name: vowels-of-connected-speech
      about: A helping vowel before hamzat al-wasl, sukun in pause, and the shadda of recitation.
      rewrite: {sukun: vowel}
      before: end
      optional: true
      cost: 1.5
      then:
        - {rewrite: {sukun: damma}, after: fatha و, before: ا end, optional: true, cost: 1}
        - {rewrite: {"": sukun}, after: "letter shadda?", before: end, optional: true, cost: 1}
        - {rewrite: {"": shadda}, after: start letter, before: vowel, optional: true, cost: 1}
        - {rewrite: {sukun ت: ت shadda}, after: د | ط, optional: true, cost: 1}
        - {rewrite: {damma: sukun}, after: start letter fatha ه, optional: true, cost: 2}

    - name: habits-of-printing
      rewrite: {fathatan ا: ا fathatan, fathatan ى: ى fathatan}
      optional: true
      then:
        - {rewrite: {"": fatha}, after: start ا, before: ل, optional: true, cost: 0.5}
        - {rewrite: {"": kasra | damma}, after: letter mark* ا, before: letter (sukun | shadda), optional: true, cost: 1}
        - {rewrite: {"": sukun}, after: damma و | kasra ي | ا ل, before: letter, optional: true, cost: 1}
        - {rewrite: {"": dagger-alef}, after: "fatha ى?", optional: true}
        - {rewrite: {dagger-alef: fatha | fatha dagger-alef}, not-after: "fatha ى?", optional: true}

    - name: any-mark-may-be-left-out
      about: But whoever writes the vowel of a doubled letter writes its shadda too.
      rewrite: {vowel | tanwin | sukun | dagger-alef: ""}
      optional: true
      then:
        - {rewrite: {shadda: ""}, before: letter | end, optional: true}
        - {rewrite: {shadda: ""}, before: mark, optional: true, cost: 4}
