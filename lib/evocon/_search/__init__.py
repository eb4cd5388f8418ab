"""What stands between an algorithm and a problem: the search, and the evaluator behind it."""
