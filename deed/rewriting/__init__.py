"""From a path to edits that keep case, spacing and markup."""
