"""Statistical models as arc weights."""
