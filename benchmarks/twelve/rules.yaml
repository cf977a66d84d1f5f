# The names are the pack's own, so that no shipped rule takes part.
quantities:
  Width: {dimension: length, input: true}
  Depth: {dimension: length, input: true}
  Area: {dimension: area, input: true}
  Fc: {dimension: stress, input: true}
  Guaranteed: {dimension: stress, input: true}
  Ef: {dimension: stress, input: true}
  Mu: {dimension: moment, input: true}
  Vu: {dimension: force, input: true}
  Ffu: {dimension: stress}
  Deff: {dimension: length}
  Rho: {dimension: number}
  Beta: {dimension: number}
  Balanced: {dimension: number}
  Phi: {dimension: number}
  Ff: {dimension: stress}
  Mn: {dimension: moment}
  Modular: {dimension: number}
  Axis: {dimension: number}
  Vc: {dimension: force}
  Ok: {dimension: flag}

rules:
  - {id: twelve.ffu, clause: "1", summary: Design strength., gives: Ffu, value: 0.8 * Guaranteed}
  - {id: twelve.d, clause: "2", summary: Effective depth., gives: Deff, value: Depth - 2.5 * inch}
  - {id: twelve.rho, clause: "3", summary: Ratio., gives: Rho, value: Area / (Width * Deff)}
  - id: twelve.beta
    clause: "4"
    summary: Stress block factor.
    gives: Beta
    value: max(0.65, min(0.85, 0.85 - 0.05 * (Fc - 4000 * psi) / (1000 * psi)))
  - id: twelve.balanced
    clause: "5"
    summary: Balanced ratio.
    gives: Balanced
    value: 0.85 * Beta * Fc / Ffu * Ef * 0.003 / (Ef * 0.003 + Ffu)
  - id: twelve.phi
    clause: "6"
    summary: Reduction factor.
    gives: Phi
    value: max(0.55, min(0.65, 0.3 + 0.25 * Rho / Balanced))
  - id: twelve.ff
    clause: "7"
    summary: Bar stress.
    gives: Ff
    value: min(sqrt((Ef * 0.003) ** 2 / 4 + 0.85 * Beta * Fc * Ef * 0.003 / Rho) - 0.5 * Ef * 0.003, Ffu)
  - {id: twelve.mn, clause: "8", summary: Moment., gives: Mn, value: Area * Ff * (Deff - Area * Ff / (1.7 * Fc * Width))}
  - {id: twelve.n, clause: "9", summary: Modular ratio., gives: Modular, value: Ef / (57000 * sqrt_psi(Fc))}
  - id: twelve.k
    clause: "10"
    summary: Neutral axis.
    gives: Axis
    value: sqrt(2 * Rho * Modular + (Rho * Modular) ** 2) - Rho * Modular
  - {id: twelve.vc, clause: "11", summary: Shear., gives: Vc, value: 5 * sqrt_psi(Fc) * Width * Axis * Deff}
  - {id: twelve.ok, clause: "12", summary: Verdict., gives: Ok, value: Phi * Mn >= Mu and 0.75 * Vc >= Vu}
