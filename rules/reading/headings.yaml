# Everyday headings for the columns of a schedule. Letter case, spaces and punctuation never count.
# A field's own name and its label are always understood, and are not repeated here.
headings:
  # Where a table has several of these, the first in this list is the id.
  id: [id, mark, member id, member mark, beam mark, column mark, wall mark, slab mark, footing mark, beam id, column id,
       wall id, slab id, footing id, member, label, member name, beam name, column name, wall name, slab name,
       footing name, beam label, column label, wall label, type mark, name, tag, ref, reference, element, element id, beam no,
       column no, beam, column, wall, slab, footing, frame]
  case: [case, load case, load combination, load combo, combination, combo, LC, output case, case name]
  story: [story, storey, level, floor]
  section: [section, size, b x h, b × h, W x D, W x H, B x D, section size, beam size, column size, footing size, dimensions]

  type: [member type, element type, kind]
  product: [bar product, rebar product, manufacturer, brand]
  exposure: [exposure condition, environment]
  fiber: [fibre, fiber type, fibre type, FRP type, bar type]
  f_c: [concrete strength, conc strength, compressive strength, fc prime, fpc]
  f_fu_star: [f*fu, guaranteed strength]
  E_f: [bar modulus, FRP modulus]
  f_y: [yield strength]
  unit_weight: [concrete density, density, wc]

  b: [width, bw, web width, beam width]
  h: [depth, thickness, overall depth, total depth, beam depth, slab thickness, wall thickness, thk]
  d: [eff depth]
  height: [wall height, column height, clear height]
  cover: [concrete cover, clr cover]
  top_cover: [cover top]
  skin_bars: [side bars, side face bars, skin reinforcement, skin reinf]
  f_yt: [fys]
  span: [span length]
  clear_span: [Ln]
  support: [supports, support type]
  left_length: [left zone, left zone length]
  right_length: [right zone, right zone length]
  model_section: [analysis section, ETABS section, section property, frame section]
  frames: [frame labels, model frames]
  applied: [applied loads, point loads]
  zones: [bar zones, stirrup zones]

  bars: [bottom bars, bot bars, btm bars, bars bottom, bottom reinforcement, bottom reinf, bot reinf, bottom rebar, bottom steel,
         main reinforcement, reinforcement, reinf, rebar, tension bars, longitudinal bars, longitudinal reinforcement,
         vertical bars, vert bars, vertical reinforcement, vertical reinf, vert reinf, verticals, bottom, reinforcement bottom]
  top_bars: [bars top, top reinforcement, top reinf, top rebar, top steel, top, reinforcement top]
  transverse_bars: [temperature bars, temp bars, shrinkage bars, distribution bars, transverse reinforcement]
  horizontal_bars: [horiz bars, horizontal reinforcement, horizontal reinf, horiz reinf, horizontals]
  stirrups: [stirrup, links, shear reinforcement, shear reinf, shear links]
  ties: [tie, column ties, hoops]

  M_u: [design moment, ultimate moment]
  V_u: [design shear, ultimate shear]
  P_u: [factored axial, factored axial load, Nu]
  M_D: [MDL, dead moment]
  M_L: [MLL, live moment]
  w_D: [wSDL]
  w_L: [wLL]

# Where along the span a column's bars lie, before or after their name: Top bars left, End stirrups.
places:
  left: [left, left end, left support, start, end I, I end, LHS]
  right: [right, right end, right support, end J, J end, RHS]
  middle: [middle, mid, midspan, span, center, centre, remainder, rest, balance]
  ends: [ends, end, each end, supports, support]

# Where along the span a column's moments act: Mu left, Support Ms. Those at an end hog.
moment_places:
  left: [left, left end, left support, start, end I, I end, LHS]
  right: [right, right end, right support, end J, J end, RHS]
  middle: [middle, mid, midspan, center, centre]
  ends: [ends, end, each end, supports, support]

# The template's list of further fields.
ignored_sheets: [More fields]

# The headings of a sheet of applied loads or of zones, besides the id, the story and the bars.
entry_headings:
  load: [load, kind, load kind, load type, kind of load, load case, case, load pattern]
  force: [force, point load, P]
  line: [line, line load, area load, w, q]
  at: [at, x, position, location, distance]
  from: [from, start]
  to: [to, end]
  part: [part]
  ignore: [note, notes, remark, remarks, comment, comments, description]

# An unread column of figures is an error if its unit is a length or an area, or if its heading matches one of these.
size_words:
  - spacing|\bc/c|cover|depth|width|thick|\bdia|length|height|\bspan|embed|\bbars?\b|reinf|rebar|stirrup|\blegs|\bties

# So is any column whose heading matches one of these, since a default or an assumption would stand in for it.
property_words:
  - ^grade$|conc.*(grade|class|strength)|light.?weight|\bfire|^expos

# A column of materials may say what one of these fields would. If that field has no column, the report quotes the materials.
material_words: ['material|\bmix\b']
material_facts:
  f_c: '\d ?(psi|ksi|mpa|n/mm)|\b[bcm] ?\d\d\b|\bf''?c|^[\d,.]{2,}$'
  concrete: 'light.?weight'
# For a field that would otherwise be assumed, the column is an error.
assumed_material_facts: [concrete]

# So is one of figures whose unit is a load's, or if its heading matches one of these patterns.
# They are matched in lower case, with a space for each underscore.
load_words:
  - ^(?!.*(ratio|utili[sz]|d/c)).*(moment|shear|axial|torsion|torque|load|\bforce|reaction|thrust|uplift|pressure|surcharge)
  - bending|hogging|sagging
  - \b(dead|live|snow|wind|seismic|earthquake|dl|ll|sdl|udl)\b
  - ^[-+±]? ?[mvpntwq] ?(u|ed|f|d|l|s|r|w|e|x|y|z|a|max|min|pos|neg|[123]{1,2})? ?([xyz\d]|max|min|pos|neg)?($|[ (+/,-])
