"""Image bytes to ELA, CredNN, signs of editing, provenance, text and look-alikes."""
