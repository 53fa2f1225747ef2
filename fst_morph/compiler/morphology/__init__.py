"""From slots, patterns and rules to the machine that generates words."""
