"""Constraint handling in evolutionary algorithms.

Start with `minimize` for one run and `compare` for many. A point travels one way: an algorithm
proposes it, the problem evaluates it, a handler scores it, and the algorithm selects.
"""

import lazy_loader

# The names are listed in __init__.pyi, and each is imported on first use. So a worker loads no more
# than it needs, and a stage of the pipeline depends on no more than it loads.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
