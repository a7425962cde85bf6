"""Manoeuvring. SI units and radians; positive rudder, yaw and y are to starboard."""
