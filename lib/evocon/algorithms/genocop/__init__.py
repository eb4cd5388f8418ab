"""Genocop, whose operators never leave a convex region, and Genocop III."""
