# The fields of a design that an outside pack's rule may give. Every other field is one of the member's own facts.

# Limits and assumptions of design, which a document may set.
criteria: [crack_width, deflection_class, k_b, long_term_factor, subgrade_friction, sustained_live]

# Geometry that a document may work out in its own way. So may it a load, from other loads.
derived: [A_f, A_s, d]

# What a manual may say of its own product, besides the quantities marked `property`.
product_data:
  [inner_E_f, inner_f_fu_star, inner_fiber, stirrup_E_f, stirrup_bend_ratio, stirrup_f_fu_star, stirrup_fiber]
