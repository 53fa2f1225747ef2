"""Write the transducers of an archive for other OpenFst tools."""
