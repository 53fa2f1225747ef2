"""The grammar language: its declarations, and reading them from YAML and TSV."""
