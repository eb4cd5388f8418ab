"""The machinery of the notebooks and the `evocon` command. Needs the extra "compendium".

Nothing here is public: it changes together with the notebooks in analysis/.
"""

import sys

# nbformat loads this checker of web addresses if Jupyter has brought it along. It takes two seconds
# to import, at every stage, and no notebook needs it.
sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]

__all__: list[str] = []
