"""Evidence of usage: real sentences from the user's own index, and counts from the model."""
