#!/usr/bin/env python
from bms.site.cli import main

if __name__ == "__main__":
    main()
