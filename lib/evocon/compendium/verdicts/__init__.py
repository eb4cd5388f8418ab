"""The printed numbers and claims, and the tests behind our verdicts on them."""
