# How the kind of an analysis case is told. Patterns are matched in lower case, with a space for each underscore.
# The file's own types, definitions and factors come first. What is still unknown is refused until a mapping file says.
case_patterns:
  # Matched against the Case Type column, without its spaces.
  no_load_type: [^(lin)?mod(al|eigen|ritz)?(eigen|ritz)?$, buckling]
  combination_type: [^comb]
  spectrum_type: [respspec, responsespectrum]
  nonlinear_type: [^non]
  history_type: [hist]

  # Matched against the name.
  ignore: ['^modal( ?\d+| ritz| eigen)?$', '^~llrf$']
  unclear: ['drift|unfactored']
  sustained: ['sustain|\bsus\b|quasi|long.?term']
  service: ['serv|\bsls|\basd|defl|allowable|working']
  factored: ['\buls|\blrfd|strength|ultimate|factored|^u?dcon']
  sum: ['^(d|dl|dead|g) ?[+-] ?[\d.]*(s?d|l|w|e|s|q)'] # named like D+L
  combination: ['\bcomb|\benv']

  # A static case of unknown kind may be a weight, unless its name or its pattern's type is passing and no weight.
  passing: ['^(temp|therm|notional|wind(?!ow)|seism|earthquake|quake|spec(?!ial)|prestress|hyperstatic)', '^(t|n[dls]?[xy]|(w|wl|e|el|eq|rs)[ -]?[xy])(?![a-z]{2})(\b|\d)', '^eq\b']
  weight: ['dead|live|mass|weight|\b(s?dl|ll)\b']

  # Further symbols, understood only after a factor or beside one, as in 1.35G+1.5Q.
  symbol_dead: ['^gk?$']
  symbol_live: ['^qk?$']
  symbol_rain: ['^r$']
  symbol_soil: ['^h$']
  symbol_fluid: ['^f$']
  symbol_earthquake: ['^(el|eh)[xy]?$']

  # Matched against a load pattern's type, and then against its name. A kind's own name is always understood.
  soil: ['^(soil|earth)( ?(load|pressure))?( ?\d+)?$']
  fluid: ['^fluid( ?(load|pressure))?( ?\d+)?$']
  dead: ['^(total |super(imposed)? ?|add(itional)? )?dead( ?loads?)?( ?\d+)?$', '^(d|dl|sd|sdl|sidl|sw)( ?\d+)?$', '^(self ?weight|cladding|finishes)$']
  live: ['^(total |floor |reducible |non-?reducible )?live( ?loads?)?( ?\d+)?$', '^(l|ll)( ?\d+)?$']
  roof_live: ['^(roof ?live|live ?roof)( load)?$', '^(lr|llr|rll|lroof)$']
  snow: ['^snow( ?load)?( ?\d+)?$', '^s$']
  rain: ['^rain( ?load)?$']
  wind: ['^wind( ?load)?[ xy\d+-]*$', '^wl?[ +-]*[xy]?[ \d+-]*$']
  earthquake: ['^(earthquake|seismic|quake|eq|spec|rs|rsa)[ xy\d+-]*$', '^e[ +-]*([xy][ \d+-]*)?$']
