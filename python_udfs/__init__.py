"""NumPy kernels for what SQL cannot say well, and their SQL faces. No file or network access."""
