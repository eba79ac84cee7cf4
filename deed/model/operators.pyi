def is_supported() -> int:
    """How well this build and processor support the kernels: 0 not at all, 1 with AVX2, 2 with VNNI."""
