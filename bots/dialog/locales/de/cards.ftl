card-also = Auch:
