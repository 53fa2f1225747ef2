"""Tools for grammar authors: check and trace."""
