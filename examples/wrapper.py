"""Puts a file-based simulator behind Lichen's line protocol."""

import os
import pathlib
import subprocess
import sys

simulator = pathlib.Path(__file__).with_name("simulator.sh")
scratch = pathlib.Path(os.environ["LICHEN_SCRATCH"])  # this copy's own folder
for point in sys.stdin:
    (scratch / "input.txt").write_text(point)
    subprocess.run(["sh", simulator, scratch], check=True, stdout=sys.stderr)
    print((scratch / "output.txt").read_text().split("=")[1].strip(), flush=True)
