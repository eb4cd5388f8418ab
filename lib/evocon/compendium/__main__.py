import sys

from evocon.compendium.cli import main

sys.exit(main())
