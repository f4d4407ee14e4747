"""The audit's rules. Each yields findings, and the profile sets their levels."""
