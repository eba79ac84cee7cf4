"""From candidates' clues to confidences, and from those to margins over a threshold."""
