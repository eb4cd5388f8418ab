"""The machinery of the notebooks and the `evocon` command. Needs the extra "compendium".

Nothing here is public: it changes together with the notebooks in analysis/.
"""

import gc
import sys

# nbformat loads this checker of web addresses if Jupyter has brought it along. It takes two seconds
# to import, at every stage, and no notebook needs it.
sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]

# A stage spends seconds on importing, compiling and parsing, which make many objects and little
# garbage. At Python's own threshold, looking for it takes a fifth of that time.
gc.set_threshold(200_000)

__all__: list[str] = []
