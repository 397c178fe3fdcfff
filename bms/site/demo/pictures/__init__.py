"""The county's illustrations and drawings, all made by this code."""
