"""Where the empirical formulas of materials were read. No standard was read itself."""

from ...core.symbols import Source

DIGEST = Source(
    "the geotech-references project",
    None,
    "soconnell345-geotech/geotech-references on GitHub: its digests of FHWA-NHI-05-037 and of the AASHTO Guide",
)
GUIDE = Source("AASHTO", 1993, "Guide for Design of Pavement Structures", DIGEST)
HEUKELOM = Source("Heukelom and Klomp", 1962, "A correlation with the CBR (original not consulted)", DIGEST)
_NCHRP = ("NCHRP 1-37A", 2004, "Guide for Mechanistic-Empirical Design of New and Rehabilitated Pavement Structures")
NCHRP_CBR = Source(*_NCHRP, DIGEST)
PROGRAM = Source("Haohang Huang", 2019, "NonlinearElastic.cpp, of a finite element program for pavements (on GitHub)")
NCHRP_SOIL = Source(*_NCHRP, PROGRAM)
ABSTRACT = Source(
    "a study of loading frequencies",
    None,
    "Assessment of the current frequency calculation methods used in the determination of the dynamic modulus value "
    "in pavement design and analysis (its abstract)",
)
NCHRP_PULSE = Source(*_NCHRP, ABSTRACT)
REVIEW = Source(
    "Scientific Reports",
    2024,
    "Research on correlation between dynamic resilient modulus and CBR of coarse-grained chlorine saline soil, table 6",
)
SHELL = Source("Shell", None, "A correlation with the CBR (original not consulted)", REVIEW)
KENTUCKY = Source("Field tests in Kentucky", None, "A correlation with the CBR (original not consulted)", REVIEW)
IOWA = Source("I-Pave", None, "Subgrade Data for Iowa (i-pave.info)")
CBR_NOTE = Source("fuyo-geo.co.jp", None, "CBR試験とは (in Japanese)")
CBR_TEST = Source("JIS A 1211", None, "The CBR test", CBR_NOTE)
AMPT = Source("a public program for AASHTO T 342 and R 84", None, "Its module on the dynamic modulus (on GitHub)")
CARDENAS = Source("Cardenas", 2024, "Prony series from sigmoidal parameters, a script with test data (on GitHub)")
