"""Beams under their loads, with 0.4 kip/ft of self-weight, for tests to vary."""

from support.aci import GLASS

KIP, FT, KIP_FT = 1e3, 12, 12e3
BEAM = GLASS | {"type": "beam", "b": "16 in", "h": "24 in", "cover": "1.5 in", "bars": "5 #8", "stirrups": "#4 @ 6 in"}
BEAM |= {"sustained_live": 0.2, "deflection_class": "floor", "w_D": "0.6 kip/ft", "w_L": "1 kip/ft"}
SIMPLE = BEAM | {"span": "20 ft", "support": "simple"}
TWO = BEAM | {"span_lengths": "20 ft + 20 ft", "top_bars": "5 #8"}
D = 21.5 / 12
