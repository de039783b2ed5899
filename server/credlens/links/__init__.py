"""Links to the sources behind them, without any request."""
