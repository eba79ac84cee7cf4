"""deed: an offline corrector for learners' English."""

from deed.edit import Correction, Edit
from deed.errors import DeedError

__version__ = "0.1.0"
__all__ = ["Correction", "DeedError", "Edit"]
