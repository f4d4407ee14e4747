"""The water-cooled plate-fin condenser: inputs in, sized geometry out."""
