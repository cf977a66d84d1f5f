# A made-up design. The two slabs differ only in how long their bars lay in the sun.
format: 1
project: {name: Pier Street canopy}
units: US
defaults:
  type: slab
  product: tidebar
  f_c: 5000 psi
  exposure: exterior
  h: 8 in
  cover: 1.5 in
  bars: "#5 @ 5 in"
  transverse_bars: "#4 @ 6 in"
  span: 10 ft
  support: simple
  q_D: 15 psf
  q_L: 40 psf
  sustained_live: 0.2
  deflection_class: roof
  embedment: 5 ft
members:
  - {id: S1, days_in_sun: 20}
  - {id: S2, days_in_sun: 90}
