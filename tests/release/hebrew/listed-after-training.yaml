# Training never sees this file, so the archive stores these words apart from the rest of its lexicon.
format: 1

lists:
  later-names: {paradigms: [name], words: [בָרָק, גִלְעָד]}
