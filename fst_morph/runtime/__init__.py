"""From an archive and text to answers. Nothing here imports the compiler or the trainer."""
