"""Evolutionary algorithms.

An algorithm is any callable ``algorithm(search)`` that proposes points to a
`evocon.handlers.Search`, selects by its scores, and returns the reason why it stopped.
"""

import lazy_loader

# The names are listed in __init__.pyi, and each is imported on first use.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
