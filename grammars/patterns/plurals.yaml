format: 1

patterns:
  plurals:
    paradigms: [plural]
    changes: [defective]
    variant: plural
    templates: [أَفْعَال, فُعُول, فُعُل, فُعَل, فُعَّال, فُعَّل, فَعِيل, فُعْلَان, فِعْلَان, فَعَل]

  plurals-that-change-a-hollow-root:
    paradigms: [plural]
    changes: [hollow, defective]
    variant: plural
    templates: [فِعَال, فِعَل]

  plurals-that-contract:
    paradigms: [plural]
    changes: [defective, doubled]
    variant: plural
    templates: [أَفْعُل, فُعْل]

  plurals-in-ta:
    paradigms: [plural-in-ta]
    changes: [hollow, defective]
    variant: plural-in-ta
    templates: [فَعَل, فُعَل, فِعَل]

  long-plurals-in-ta:
    paradigms: [plural-in-ta]
    changes: [defective, doubled]
    variant: plural-in-ta
    templates: [أَفْعِل, فَعَالِل, أَفَاعِل, مَفَاعِل]

  diptote-plurals:
    paradigms: [diptote-plural]
    changes: [defective, doubled]
    variant: plural
    templates: [مَفَاعِل, أَفَاعِل, تَفَاعِل, فَعَالِل, أَفْعِلَاء, فَعْلَى]

  diptote-plurals-with-a-long-vowel:
    paradigms: [diptote-plural]
    changes: [defective]
    variant: plural
    templates: [
      مَفَاعِيل, أَفَاعِيل, تَفَاعِيل, فَوَاعِيل, يَفَاعِيل, فَعَالِيل, فَعَائِل, فُعَلَاء, فَعَالَى, فُعَالَى, فَعَالِ<y3>,
      فَعَالِين, فَعَا<echo>ِيل,
    ]
    names: {فَعَالِ<y3>: فَعَالِي, فَعَا<echo>ِيل: فَعَاعِيل}

  plural-of-the-participle:
    paradigms: [diptote-plural]
    changes: [hollow, defective, doubled]
    variant: plural
    templates: [فَوَاعِل]

# The patterns that a word's lemma may have, each with its weight. Training multiplies the
# weight by how often that singular is seen.
conversions:
  broken-plurals:
    from: [plural, diptote-plural, plural-in-ta]
    to: [noun, feminine-noun, adjective, diptote-adjective, diptote-noun, nisba]
    patterns:
      أَفْعَال: {فَعَل: 4, فَعْل: 3, فِعْل: 3, فُعْل: 3, فُعُل: 1, فَعِيل: 0.2}
      فُعُول: {فَعْل: 6, فِعْل: 2, فُعْل: 1, فَعَل: 1, فَاعِل: 0.2}
      فُعُل: {فِعَال: 4, فَعِيل: 3, فَعِيلَة: 2, فَعُول: 2}
      فُعَل: {فُعْلَة: 9}
      فِعَل: {فِعْلَة: 9}
      فُعَّال: {فَاعِل: 9}
      فُعَّل: {فَاعِل: 9}
      فِعَال: {فَعْل: 3, فَعِيل: 3, فَعَل: 2, فَعْلَة: 2, فُعْلَة: 1}
      فُعْلَان: {فَاعِل: 3, فَعِيل: 3, فَعَل: 2}
      فِعْلَان: {فَعَل: 3, فُعَال: 3, فُعْل: 2}
      أَفْعُل: {فَعْل: 6, فِعَال: 2, فِعْل: 1}
      فُعْل: {أَفْعَل: 9}
      فَعَلَة: {فَاعِل: 9}
      فُعَلَة: {فَاعِل: 9}
      أَفْعِلَة: {فِعَال: 4, فَعَال: 3, فَعِيل: 2, فُعَال: 2}
      فَعَالِلَة: {فَعْلَلِيّ: 4, فِعْلَال: 2, فَعْلَل: 1}
      مَفَاعِل: {مَفْعَل: 5, مَفْعِل: 3, مَفْعَلَة: 3, مِفْعَل: 2, مِفْعَلَة: 1, مَفْعِلَة: 1}
      مَفَاعِيل: {مَفْعُول: 4, مِفْعَال: 4, مِفْعِيل: 1}
      أَفَاعِل: {أَفْعَل: 9}
      أَفَاعِيل: {أُفْعُولَة: 4, أُفْعُول: 3, إِفْعِيل: 2}
      تَفَاعِل: {تَفْعِلَة: 9}
      تَفَاعِيل: {تَفْعِيل: 8, تِفْعَال: 1}
      فَوَاعِل: {فَاعِلَة: 6, فَاعِل: 3, فَاعَل: 1, فَوْعَل: 1}
      فَوَاعِيل: {فَاعُول: 6, فَاعُولَة: 3}
      فَعَائِل: {فَعِيلَة: 7, فِعَالَة: 2, فَعَالَة: 1, فَعُول: 0.5}
      فَعَالِل: {فَعْلَل: 5, فُعْلُل: 2, فَعْلَلَة: 2, فُعْلُلَة: 1, فِعْلِل: 1}
      فَعَالِيل: {فُعْلُول: 3, فِعْلَال: 3, فِعْلِيل: 3, فَعْلُول: 1}
      فُعَلَاء: {فَعِيل: 8, فَاعِل: 1}
      أَفْعِلَاء: {فَعِيل: 9}
      فَعَالَى: {فَعْلَان: 4, فَعْلَاء: 2, فَعْلَى: 2}
      فَعْلَى: {فَعِيل: 9}
  feminine-adjectives:
    from: [feminine-adjective]
    to: [diptote-adjective, adjective]
    patterns:
      فُعْلَى: {أَفْعَل: 9}
      فَعْلَاء: {أَفْعَل: 9}
      فَعْلَى: {فَعْلَان: 9}
