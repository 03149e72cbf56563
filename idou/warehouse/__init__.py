"""The life of a build: load the private file, have dbt build what is stale in it, publish it."""
