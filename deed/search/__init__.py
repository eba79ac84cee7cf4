"""The driver, and the steps that it runs to choose a path through each sentence's candidates."""
