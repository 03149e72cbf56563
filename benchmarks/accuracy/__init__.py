"""How well `recommended` projects real places, and the fit of its seeds. See docs/accuracy.md."""
