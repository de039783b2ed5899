"""SENAD: account and story scores from who engages, and when. `stories.score` runs it at refresh."""
