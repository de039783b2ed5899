"""An invented town with its own news, rumours and accounts, which the real pipeline scores for /demo."""
