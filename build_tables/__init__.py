"""The offline builders."""
