"""Studies turn a case into tables, charts and findings. `registry` lists them; no study knows a renderer."""
