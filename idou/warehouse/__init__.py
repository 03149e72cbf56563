"""The life of a build: prepare the private file, load it, publish it."""
