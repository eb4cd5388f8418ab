"""Constraint handlers.

One that scores is any callable ``handler(population, search)`` that returns a number for each
point, lower being better. `Decoder`, `Elimination` and `Repair` are of another kind, the
`Transformer`: each supplies the `Space` that is searched.
"""

import lazy_loader

# The names are listed in __init__.pyi, and each is imported on first use.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
