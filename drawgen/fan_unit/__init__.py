"""A finned coil in a casing with fans: an air-cooled condenser that stands, or an air cooler that hangs."""
