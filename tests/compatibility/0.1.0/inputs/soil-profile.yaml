# An invented profile, from the foundation down. A building's site takes the same list as soil_layers.
format_version: 1
soil_profile:
  layers:
    - {thickness_m: 4, vs_m_s: 200}
    - {thickness_m: 12, vs_m_s: 300}
    - {thickness_m: 20, vs_m_s: 560}
