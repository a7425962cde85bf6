"""Charts on screen, on paper and as pictures. Only `view` imports pyqtgraph."""
