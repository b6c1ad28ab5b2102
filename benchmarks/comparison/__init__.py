"""Runs timearrow and its peers in turn on the same inputs."""
