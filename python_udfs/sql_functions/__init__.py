"""The kernels as SQL functions. Each module here has `register(connection)`, which the plugin calls."""
