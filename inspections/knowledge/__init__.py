"""Defects, their causes, the methods that diagnose them and the techniques that mend them."""
