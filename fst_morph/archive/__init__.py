"""The archive format: all that the compiler and the runtime share."""
