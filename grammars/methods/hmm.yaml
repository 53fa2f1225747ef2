format: 1

# Alajmi, Saad and Awadalla (2011): one state emits one letter of a prefix, a pattern or a suffix.
cascades:
  hmm:
    about: Pattern and root from the letter HMM alone. The grammar's agreement is its prefix-suffix table.
    tiers:
      - compose: [hmm-states, hmm-edges, hmm-names, agreement]
    marks: ignored
