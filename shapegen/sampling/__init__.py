"""The native random generator, samplers on it, and arithmetic with the same bits on every machine.

Released graphs depend on every draw here, on the order of the draws, and on the thresholds that
choose between methods.
"""
