card-also = Also:
