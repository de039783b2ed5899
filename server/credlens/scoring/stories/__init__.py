"""Stories judged by their sharers, spread and wording. `score.score_stories` is the entry point."""
