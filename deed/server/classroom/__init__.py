"""The routes behind the teacher's page. The server keeps nothing: the page holds the corrected essays."""
