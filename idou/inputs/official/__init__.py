"""Japan's official tables, as published. A layout gives a cube, and its labels say what each cell counts."""
