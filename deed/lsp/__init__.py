"""The language server: diagnostics and code actions for the documents that an editor has open."""
