"""How automated a profile looks. `score.score_bots` is the entry point."""
