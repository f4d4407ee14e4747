"""Title blocks outside a build: on a blank sheet, over a PDF, or changed in a DXF."""
