card-also = Cũng là:
