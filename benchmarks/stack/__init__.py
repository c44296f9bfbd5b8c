"""The servers of a department's site, on loopback and thrown away afterwards."""
