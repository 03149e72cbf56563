"""Which areas exist, which one each cell means, and how they have changed."""
