format: 1

alphabet:
  letters: ء آ أ ؤ إ ئ ا ب ة ت ث ج ح خ د ذ ر ز س ش ص ض ط ظ ع غ ف ق ك ل م ن ه و ى ي
  # Marks on one letter are put in this order, so shadda may be typed before or after its vowel.
  marks:
    shadda: "\u0651"
    fatha: "\u064E"
    damma: "\u064F"
    kasra: "\u0650"
    fathatan: "\u064B"
    dammatan: "\u064C"
    kasratan: "\u064D"
    sukun: "\u0652"
    dagger-alef: "\u0670"
  # Characters that running text has in place of ours.
  fold:
    "\u0640": ""  # tatweel
    "\u0671": ا   # alef wasla
    "\u06CC": ي   # Persian yeh
    "\u06A9": ك   # keheh
    "\u06BE": ه   # heh doachashmee
    "\u06C1": ه   # heh goal
    "\u06E1": "\u0652"  # the Quran's sukun
    "\u06A4": ف   # veh
    "\u067E": ب   # peh
    "\u0686": ج   # tcheh
    "\u0698": ج   # jeh
    "\u06AF": ك   # gaf
  # Characters that only the respelling rules know.
  others:
    tatweel: "\u0640"
    madda: "\u0653"
    hamza-above: "\u0654"
    hamza-below: "\u0655"
    persian-ya: "\u06CC"
    silent: "\u06DF"
    silent-in-context: "\u06E0"
    small-waw: "\u06E5"
    small-ya: "\u06E6"
    high-ya: "\u06E7"
  unknown-vowel: <any-vowel>
  # Buckwalter's.
  transliteration: {
    ء: "'", آ: "|", أ: ">", ؤ: "&", إ: "<", ئ: "}", ا: A, ب: b, ة: p, ت: t, ث: v, ج: j, ح: H, خ: x, د: d, ذ: "*", ر: r,
    ز: z, س: s, ش: "$", ص: S, ض: D, ط: T, ظ: Z, ع: E, غ: g, ف: f, ق: q, ك: k, ل: l, م: m, ن: "n", ه: h, و: w, ى: "Y",
    ي: "y", "\u064B": F, "\u064C": "N", "\u064D": K, "\u064E": a, "\u064F": u, "\u0650": i, "\u0651": "~", "\u0652": o,
    "\u0670": "`", "\u0671": "{", "\u0640": _, پ: P, چ: J, ڤ: V, گ: G, ک: k, ی: "y", ،: ",", ؛: ;, ؟: "?", ٪: "%",
    ٠: 0, ١: 1, ٢: 2, ٣: 3, ٤: 4, ٥: 5, ٦: 6, ٧: 7, ٨: 8, ٩: 9,
  }

# Symbols live only between the patterns and the last rule.
symbols:
  w1: A first radical waw that may drop.
  w2: A middle radical waw that may change.
  y2: A middle radical ya that may change.
  w3: A last radical waw.
  y3: A last radical ya, or a final alef maqsura.
  twin: A consonant that repeats the one before it.
  echo: A consonant that repeats the one before it, or before a waw.
  infix-t: The ta of form VIII.
  feminine-hamza: The hamza of the feminine ending اء.
  lexical-ta: Marks a noun whose ta marbuta belongs to its lemma.
  foreign: Marks a stem whose last letter never changes.
  diptote: Marks a short ending that stands where a triptote has tanwin.
  any-vowel: The marks of a letter in a stem that is known only unvowelled.

classes:
  vowel: fatha | damma | kasra
  tanwin: fathatan | dammatan | kasratan
  hollow: w2 | y2
  weak-end: w3 | y3
  consonant: letter | w1 | w2 | y2 | w3 | y3 | twin | echo | infix-t
  strong: ء | ب | ت | ث | ج | ح | خ | د | ذ | ر | ز | س | ش | ص | ض | ط | ظ | ع | غ | ف | ق | ك | ل | م | ن | ه | و | ي
  sun: ت | ث | د | ذ | ر | ز | س | ش | ص | ض | ط | ظ | ل | ن
  joining: ب | ت | ث | ج | ح | خ | س | ش | ص | ض | ط | ظ | ع | غ | ف | ق | ك | ل | م | ن | ه | ي
  stem-start: verb | nominal | listed
  last-radical: consonant derivation
  consonant-ending: person sukun letter
  host-end: end | pronoun
  only-marks: (mark | +)* end

roots:
  radicals: ء ب ت ث ج ح خ د ذ ر ز س ش ص ض ط ظ ع غ ف ق ك ل م ن ه و ي
  placeholders: فعل
  neighbours-differ: true
  # For the methods that take a root from the written letters.
  written-as: {أ: ء, إ: ء, آ: ء, ؤ: ء, ئ: ء, ى: ي}
  # A pattern names the types whose radical it changes; in any other that radical stays a consonant.
  types:
    assimilated: {position: 1, letters: {و: <w1>}}
    hollow: {position: 2, letters: {و: <w2>, ي: <y2>}}
    defective: {position: 3, letters: {و: <w3>, ي: <y3>}}
    doubled:
      position: 3
      repeats: ب ت ث ج ح خ د ذ ر ز س ش ص ض ط ظ ع غ ف ق ك ل م ن ه
      becomes: <twin>
