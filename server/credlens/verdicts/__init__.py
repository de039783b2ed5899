"""Evidence to a verdict, and its wording."""
