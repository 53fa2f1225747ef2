"""What the text commands print for each line."""
