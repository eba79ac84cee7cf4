"""The web page, the JSON API and LanguageTool's routes."""
