"""Speed and accuracy measurements. Run each with `python -m benchmarks.NAME`."""

import os

# As the product runs. Idle threads of the matrix library spin, which would count as CPU time.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
