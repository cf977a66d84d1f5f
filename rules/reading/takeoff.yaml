# How calculations name their figures, for reading a PDF. Every quantity is already known by its name, its symbol,
# its label and its headings, in this or any other pack. These are the other ways.
takeoff:
  # Subscripts may be set low, run in, or follow an underscore. A capital is not a small letter: d is not D.
  symbols:
    f_c: [fck, fc28, fcp, fpc, fc_prime, f_prime_c]
    f_y: [fyk, fsy]
    f_fu_star: [ffu_star, f_star_fu, fu*]
    E_f: [Efrp, Egfrp]
    b: [bw, B]
    h: [t, H, tw, ts, h_beam, h_slab, t_slab, t_wall]
    b_f: [beff]
    h_f: [tf]
    d: [deff, df]
    cover: [cc, cnom, ccl, cclr, c_clear, cov]
    span: [L, leff]
    height: [Hw, lu]
    A_f: [Afrp, Af_bot, Af_top]
    A_s: [As_bot, As_top]
    A_f_total: [Ast]
    A_fv: [Av]
    A_fv_min: [Av_min]
    A_f_required: [Af_required, Af_reqd]
    M_u: [Mux, Mu+, Mu_pos, Mu_max, MEd, M*]
    V_u: [Vu_max, VEd, V*]
    P_u: [NEd, N*]
    M_D: [MDL, M_dead]
    M_L: [MLL, M_live]
    M_s: [Ma, Mser, Mserv, M_service]
    M_sus: [Ms_sus, M_sust]
    w_D: [wDL, wSD, wSDL, DL, SDL]
    w_L: [wLL, LL]
    q_D: [wD, wDL, wSD, wSDL, qDL, DL, SDL]
    q_L: [wL, wLL, qLL, LL]
    q_u: [wu]
    phi: [φf, φb, φm]
    phi_M_n: [MRd, Mr]
    phi_V_n: [VRd, Vr]
    V_f: [Vs]
    P_o: [P0]
    rho_f: [ρ]
    rho_fb: [ρf_bal]
    s_max_crack: [smax_crack]
    delta_L: [ΔLL, δL, δLL, Δi_L, Δi_LL]
    delta_D: [ΔDL, δD, δDL, Δi_D, Δi_DL]

  # These give a hogging moment by its size. A design gives it as negative.
  negative_symbols:
    M_u: [Mu-, Mu_neg]

  # These stand for so many things that they count only beside the words of their quantity's label.
  vague_symbols: [x, w, D, H, n, s, α, β, γ, λ, θ, μ, σ, ξ]

  # A lone letter is not its usual quantity if its label has one of these words and none of that quantity's.
  measures: [span, spacing, length, width, depth, thickness, height, diameter, distance, radius, arm, eccentricity, offset,
             factor, coefficient, constant, ratio, size]

  # A symbol may end in one of these and still be the same figure: As,prov. A load may also end in max.
  plain_endings: [prov, provided, actual, act, used]

  # These make a figure a limit on the quantity, and not the quantity: "Minimum depth h" is h_min, and never h.
  limits:
    min: [min, minimum, least]
    max: [max, maximum, allowable, allowed, allow, permissible, limit, lim]
    req: [req, reqd, required, needed]

  # A label is matched by its words, in any order and any letter case, less the asides below.
  labels:
    f_c: [concrete compressive strength, compressive strength, concrete grade, concrete]
    f_y: [steel strength, yield stress, steel yield stress]
    f_fu_star: [guaranteed ultimate tensile strength, guaranteed ultimate strength, ultimate tensile strength]
    E_f: [tensile modulus, tensile modulus of elasticity, FRP modulus of elasticity, GFRP modulus of elasticity,
          FRP elastic modulus, GFRP elastic modulus, GFRP modulus, bar modulus of elasticity]
    E_c: [concrete modulus of elasticity, concrete elastic modulus]
    C_E: [environmental factor]
    b: [breadth, stem width]
    height: [height]
    h: [section height, beam height, overall height, total height, height]
    span: [beam length, design span, effective span]
    cover: [cover, bottom cover]
    A_f: [FRP area, GFRP area, tension FRP area]
    A_s: [steel area]
    M_u: [factored bending moment, applied moment, moment demand, required moment strength, required flexural strength]
    V_u: [shear demand, factored shear force, required shear strength]
    P_u: [axial demand]
    M_s: [service load moment, unfactored moment]
    w_D: [dead load, superimposed dead load]
    w_L: [live load]
    w_u: [factored load, factored uniform load]
    q_D: [dead load, superimposed dead load]
    q_L: [live load]
    q_u: [factored load, factored pressure, factored soil pressure]
    phi: [strength reduction factor, flexural strength reduction factor, flexure resistance factor]
    phi_v: [shear resistance factor]
    rho_f: [FRP reinforcement ratio]
    rho_fb: [balanced ratio]
    a: [compression block depth, equivalent stress block depth]
    M_n: [nominal moment, nominal moment strength, nominal moment capacity, nominal flexural capacity]
    phi_M_n: [design moment strength, design moment capacity, moment capacity, flexural capacity, moment resistance]
    V_c: [concrete shear capacity]
    s_v: [stirrup spacing]
    phi_V_n: [shear capacity, design shear capacity, shear resistance]

  # Words that a label may have or lack.
  asides: [beam, column, slab, wall, footing, member, section, cross, specified, provided, actual, given, selected, used,
           assumed, input, longitudinal, rebar, reinforcing, reinforcement, bar, bars, FRP, GFRP, CFRP, BFRP, day, days,
           uniform, size, value, clear, concrete]
  small_words: [of, the, for, to, in, at, on, is, are, was, be, a, an, by, as, equals, and, where, so, then, thus]

  # Words that name the figure before them: "8 in thick".
  following:
    b: [wide]
    h: [thick, deep]
    span: [span]
    clear_span: [clear span]
    cover: [cover, clear cover, clr]
    f_c: [concrete]

  # "12 x 24 in" is a section only beside one of these words, or the name of a type of member.
  section_words: [section, size, dimensions, dimension, dims, use, try]
  sections:
    footing: [b, length, h]
    other: [b, h]

  # A callout is proposed only beside a word that says what the bars are for. The first field here that has one takes it.
  bar_words:
    stirrups: [stirrup, stirrups, link, links, shear]
    ties: [tie, ties, hoop, hoops]
    spiral: [spiral]
    dowels: [dowel, dowels]
    horizontal_bars: [horizontal, horizontals, horiz]
    transverse_bars: [temperature, shrinkage, temp, distribution, transverse]
    top_bars: [top, negative]
    bars: [bottom, bot, bott, btm, positive, main, tension, flexural, vertical, verticals, vert, longitudinal]
  # With only one of these, they are the main bars; or, if they have a spacing, those named for the type of member.
  any_bar_words: [use, using, provide, provided, try, select, selected, adopt, with, bar, bars, rebar, reinforcement, reinf,
                  reinforced, reinforcing, FRP, GFRP, CFRP, BFRP, steel]
  spaced_bars: {beam: stirrups, column: ties}

  # A callout that is given in parts, on lines of their own.
  bar_parts:
    bars:
      size: [bar size, rebar size, bar designation, tension bar size, main bar size, bottom bar size, bar diameter]
      count: [number of bars, no of bars, bar count, number of tension bars, number of bottom bars, quantity of bars]
      spacing: [bar spacing, rebar spacing]
    top_bars:
      size: [top bar size]
      count: [number of top bars, no of top bars]
      spacing: [top bar spacing]
    stirrups:
      size: [stirrup size, stirrup bar size, stirrup diameter, link diameter]
      spacing: [stirrup spacing, link spacing, spacing of stirrups]
    ties:
      size: [tie size, tie bar size]
      spacing: [tie spacing, spacing of ties]

  # A design that gives these replaces what its bars would give. So beside bars they are proposed as claims to audit.
  claimed_beside_bars: [d, A_f, A_s]
