#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Show a picture in a Qt window that fills the screen."""

import sys

from PyQt5.QtGui import QPixmap
from PyQt5.QtWidgets import QApplication, QLabel

app: QApplication = QApplication(sys.argv)
label: QLabel = QLabel()
label.setPixmap(QPixmap(sys.argv[1]))
label.showFullScreen()
sys.exit(app.exec())
