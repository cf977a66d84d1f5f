# How the kind of an analysis case is told. Patterns are matched in lower case, with a space for each underscore.
# A case that fits none of them, or more than one, is refused until a mapping file says what it is.
case_patterns:
  # Matched against the Case Type column, without its spaces.
  no_load_type: [^(lin)?mod(al|eigen|ritz)?(eigen|ritz)?$, buckling]
  combination_type: [^comb]

  # Matched against the name, in this order.
  ignore: ['^modal( ?\d+| ritz| eigen)?$', '^~llrf$']
  unclear: ['sustain|quasi|long.?term|drift|unfactored']
  service: ['serv|\bsls|\basd|defl|allowable|working', '^(1\.0+|0\.60?) ?\*? ?(d|dl|dead)\b(?!.*1\.0*[1-9])']
  factored:
    - '(1\.0*[1-9]\d*|0\.[7-9]\d*) ?[*(]? ?(d|dl|dead|g|gk)\b'
    - '\buls|\blrfd|strength|ultimate|factored|^u?dcon'
  sum: ['^(d|dl|dead|g) ?[+-] ?[\d.]*(s?d|l|w|e|s|q)'] # named like D+L, with no factor on the dead load
  combination: ['\bcomb|\benv']

  dead: ['^(total |super(imposed)? ?|add(itional)? )?dead( ?loads?)?( ?\d+)?$', '^(d|dl|sd|sdl|sidl|sw)( ?\d+)?$', '^(self ?weight|cladding|finishes)$']
  live: ['^(total |floor |reducible |non-?reducible )?live( ?loads?)?( ?\d+)?$', '^(l|ll)( ?\d+)?$']
  roof_live: ['^(roof ?live|live ?roof)( load)?$', '^(lr|llr|rll|lroof)$']
  snow: ['^snow( ?load)?( ?\d+)?$', '^s$']
  rain: ['^rain( ?load)?$']
  wind: ['^wind( ?load)?[ xy\d+-]*$', '^wl?[ +-]*[xy]?[ \d+-]*$']
  earthquake: ['^(earthquake|seismic|quake|eq|spec|rs|rsa)[ xy\d+-]*$', '^e[ +-]*([xy][ \d+-]*)?$']
