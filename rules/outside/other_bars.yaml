# For each figure of the main bars, those that say the same of stirrups, inner layers and transverse bars.
# Where a pack limits the first, a member that counts on more in one of the others is referred. A pack may limit those too.
f_fu_star: [inner_f_fu_star, stirrup_f_fu_star, transverse_f_fu_star]
E_f: [inner_E_f, stirrup_E_f, transverse_E_f]
C_E: [C_E_inner, C_E_stirrups]
f_fu: [f_fu_inner, f_fuv]
