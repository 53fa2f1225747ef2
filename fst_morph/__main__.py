import sys

from fst_morph.cli.main import main

sys.exit(main())
