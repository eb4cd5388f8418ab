from .catalog import get as get
from .catalog import names as names
from .population import Population as Population
from .problem import Problem as Problem
from .tcg import TCG as TCG
