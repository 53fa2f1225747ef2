format: 1

# What `vocalize` does to a generated word. In these rules + stands between it and the start of the next word.
speech:
  rules: [connected-speech]
  starts: [ال, ا]
  ends: [ْ, ْا]
  endings: [Case, Mood]
  keeps: ّ

rules:
  connected-speech:
    - name: joined-alef-shows-no-vowel
      rewrite: {vowel: ""}
      after: start ا

    - name: helping-vowel
      about: A word may not end in sukun before a joined alef. It takes i, but for a few.
      rewrite: {sukun: fatha}
      after: start (letter fatha)? م kasra ن
      before: + ا ل
      then:
        - {rewrite: {sukun: damma}, after: (ه | ك | ت | shadda) damma م | ه kasra م, before: + ا}
        - {rewrite: {sukun: damma}, after: fatha و, before: ا + ا}
        - {rewrite: {sukun: kasra}, before: + ا}
