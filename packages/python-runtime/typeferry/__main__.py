"""`python -m typeferry` runs the command."""

import sys

from ._converter import run_command

if __name__ == "__main__":
    sys.exit(run_command(sys.argv[1:]))
