card-also = Также:
