"""Decoding, characters and tokens."""
