"""The conventions of building drawings: axes, chains of dimensions with ticks, level marks and layer call-outs."""
