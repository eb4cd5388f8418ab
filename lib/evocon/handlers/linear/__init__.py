"""Genocop's handlers: the elimination of linear equalities, and the repair of Genocop III."""
