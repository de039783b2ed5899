"""Text to matching headlines and fact-checks, and to a topic."""
