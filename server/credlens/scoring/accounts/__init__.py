"""The scores that users see for accounts and unrated sources."""
