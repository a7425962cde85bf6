"""The propeller by itself: open-water curves, blade geometry, cavitation and Bp-delta selection."""
