"""`python -m deed` is the `deed` command."""

from deed.cli import main

if __name__ == "__main__":
    main()
