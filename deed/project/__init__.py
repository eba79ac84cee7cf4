"""What a project says about its documents: settings, accepted findings and changed lines."""
