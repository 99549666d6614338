"""The quantities of a `jointed-slab` case that no formula names: keys, and what the solver finds."""

from ...core.symbols import Symbols, Variable

V = Symbols(
    Variable("k_T", "stiffness of the transverse joints, per length of joint", "MPa", 400),
    Variable("k_L", "stiffness of the longitudinal joints, per length of joint", "MPa", 200),
    Variable("eta_T", "load transfer efficiency of the transverse joints", "", 0.8, r"\mathit{LTE}_{T}"),
    Variable("eta_L", "load transfer efficiency of the longitudinal joints", "", 0.6, r"\mathit{LTE}_{L}"),
    Variable("d_T", "diameter of the dowels in the transverse joints", "mm", 32, circular=True),
    Variable("d_L", "diameter of the dowels in the longitudinal joints", "mm", 32, circular=True),
    Variable("s_T", "spacing of the dowels in the transverse joints", "mm", 300),
    Variable("s_L", "spacing of the dowels in the longitudinal joints", "mm", 450),
    Variable("x_g", "position of the first wheel's centre, along x", "mm", 2250, "x_{w}", positive=False),
    Variable("y_g", "position of the first wheel's centre, along y", "mm", 1800, "y_{w}", positive=False),
    Variable("sigma_bot", "greatest tension at the underside", "MPa", 2, r"\sigma_{\mathrm{bot}}", positive=False),
    Variable("sigma_top", "greatest tension at the top", "MPa", 1, r"\sigma_{\mathrm{top}}", positive=False),
    Variable("w_max", "greatest downward deflection", "mm", 0.5, r"w_{\max}", positive=False),
    Variable("w_up", "greatest rise", "mm", 0.2, r"w_{\mathrm{up}}", positive=False),
    Variable("w", "deflection at each point", "mm", 0.5, positive=False),
    Variable("e_sigma", "estimated error of a stress", "MPa", 0.001, r"e_{\sigma}"),
    Variable("e_w", "estimated error of the deflection", "mm", 0.001),
    Variable("c", "share of the area that touches the springs", "", 0.8, r"c_{\mathrm{on}}"),
    Variable("c_p", "share of the area that the springs pull down", "", 0.2),
)
