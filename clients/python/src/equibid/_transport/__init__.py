"""Reaching the daemon, for both jobs: channels, statuses and retries."""
