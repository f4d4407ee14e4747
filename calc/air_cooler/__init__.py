"""The air cooler and fan coil: inputs in, sized geometry out."""
