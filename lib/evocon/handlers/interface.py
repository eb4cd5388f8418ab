"""What the author of a handler needs from the floor below."""

from evocon._search.search import Search as Search
