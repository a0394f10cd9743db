#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Show a picture at 1 bpp with Pillow:  python3 draw.py picture.png /dev/fb1"""

import os
import sys
from pathlib import Path

from PIL import Image


def show(image: Image.Image, device: Path) -> None:
    size = Path("/sys/class/graphics", device.resolve().name, "virtual_size").read_text()
    width, height = map(int, size.split(","))
    # "1;R" puts the leftmost pixel in bit 0.
    frame = image.resize((width, height)).convert("1").tobytes("raw", "1;R")
    with device.open("r+b", buffering=0) as panel:
        panel.write(frame)
        os.fsync(panel.fileno())


if __name__ == "__main__":
    show(Image.open(sys.argv[1]), Path(sys.argv[2]))
