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
  passing: ['^(~|temp|therm|heat(?!e)|notional|wind(?!ow)|seism|earthquake|quake|spec(?!ial)|prestress|hyperstatic|push)', '^(t|n[dls]?[xy]|(w|wl|e|el|eq|rs)[ -]?[xy])(?![a-z]{2})(\b|\d)', '^eq\b']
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

# The figures by which a model's combinations and forces are read. They come from no clause: a model may follow any code,
# so they are set wider than the combinations in aci318/loads. What is then accepted stands in mechanics/analysis_model.yaml.
model_figures:
  # Dead load with no more than this share of the live load is a sustained combination. With more, it is one for service.
  most_live_when_sustained: 0.5

  # Against uplift, strength design takes about 0.9 of the dead load, and allowable stress design 0.6.
  # A factor on dead load that is over this and under 1 makes a strength combination.
  most_dead_in_service_uplift: 0.7

  # A combination whose factors the export does not give is taken to have no more than these. If it is heavier than that,
  # a load case is missing from the export. Raising them lets a larger omission go unnoticed.
  greatest_dead_factor: 1.5    # 1.4 D, or 1.2 D with vertical earthquake
  greatest_other_factor: 1.7   # 1.6 L, or the 1.7 L of older codes

  # A missing case is looked for in the load between a beam's ends only if its dead load is over this share of the greatest shear at its start.
  least_load_between_ends: 0.05

  # Where the export does not define a combination, its factors are worked out from its forces and those of the cases.
  # A case that comes out with less than this factor in every combination is held by none.
  least_factor_when_held: 0.02

  # The moment of such a case in a column or wall is compared with the greatest factored moment, taken as no less than
  # the axial force at this share of the frame's length. Otherwise any trifle would outweigh a moment of nearly zero.
  least_eccentricity: 0.01

  # A frame is a whole span only if it sags at each end by no more than this share of its greatest moment,
  # as a simple span may at the face of a wide support. A piece of a longer beam sags more.
  most_sag_at_a_support: 0.25

  # Where the export gives no lengths, a first station within this share of the last is taken as the face of a support.
  furthest_first_station: 0.25
