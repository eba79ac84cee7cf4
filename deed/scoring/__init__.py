"""From candidates' features to confidences, and from those to margins over a threshold."""
