import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pavebook.core.errors import FormulaError
from pavebook.core.quantity import QuantityError, read_quantity
from pavebook.core.units import factor

LBF = 4.4482216152605


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *[(text, "mm", 240) for text in ("240mm", "２４０ｍｍ", "0,24 m", "0,240 m", ".24 m", "24 CM", " 240\xa0mm ")],
        *[
            (text, "MPa", 35000)
            for text in (
                "35,000 N/mm²",
                "3.5E4 N/㎟",
                "3.5×10^4 MPa",
                "3.5×10⁴ Mpa",
                "35 000 N/mm2",
                "35.000,0 MPa",
                "35 GPa",
            )
        ],
        ("10,000 lb", "N", 10000 * LBF),
        ("10 kips", "N", 10000 * LBF),
        ("8 tf", "N", 78453.2),
        ("227.5 KN", "N", 227500),
        ("100 pci", "N/mm^3", 100 * LBF / 25.4**3),
        ("100 psi/in", "N/mm^3", 100 * LBF / 25.4**3),
        ("70 MPa/m", "N/mm^3", 0.07),
        ("7 kgf/cm³", "N/mm^3", 0.06864655),
        ("1/6", "", 1 / 6),
        ("15 %", "", 0.15),
        ("−3 mm", "mm", -3),
        ("30°", "rad", math.pi / 6),
        ("18 °F", "delta_degC", 10),
        ("10 ℃", "delta_degC", 10),
        ("5e-6 /degF", "1/delta_degC", 9e-6),
        ("300 µm", "mm", 0.3),
        (pint.Quantity(35, "kN/mm**2"), "MPa", 35000),
    ],
)
def test_spellings(text, unit, expected):
    assert read_quantity(text, unit) == pytest.approx(expected)


FT, PSF = 0.3048, LBF / 0.3048**2
BTU_PER_F = 1055.056 * 1.8
# By the unit wanted and the value in it, from the definitions of the foot, the pound and the Btu.
SAME = {
    ("m", 12 * FT): "12 ft.; 12'; 12′; 12 FT; 12 Feet; 12'-0\"; 144 in.; 144\"; 144''; 144 INCHES; 4 yd; 12 [ft]",
    ("mm", 241.3): '9 1/2 in; 9-1/2"; 9½ in; 9 ½″; 9-½ in.; 9¹⁄₂ in; 9 1⁄2”; ９ １／２ ｉｎ; 0\'-9 1/2"; 0 ft 9½ in',
    ("m", 12.5 * FT): "12 ft 6 in; 12'-6\"; 12′6″; 12' 6\"; 12’ – 6”; 12'6''; 12ft6in; 12 ft. 6 in.; 12 FT-6 IN; "
    "12 feet and 6 inches; 12 ft, 6 in; 12-1/2 ft; 12.5'",
    ("m", -12.5 * FT): "-12'-6\"; −12 ft 6 in; -12 1/2 ft",
    ("mm", -152.4): "-0'-6\"",
    ("mm", 317.5): "1'-1/2\"; 1'-0 1/2\"; 1'-0-1/2\"",
    ("mm", 12.7): '½ in; 1/2"; 500 mils; 12.7ミリ; 12700 UM',
    ("Pa", 2000 * PSF): "1 tsf; 1 TSF; 2 ksf; 2 KSF; 2000 PSF; 2000 p.s.f.; 2,000 lb/sq ft; 2000 lbs./sq. ft.; "
    "2 kips per square foot; 2000 #/ft2; 2000 lb/sf",
    ("Pa", 144 * PSF): "1 PSI; 1 psig; 1 p.s.i.; 1 lb/in.²; 1 pound-force per sq in; 1e-6 Msi",
    ("N/m^3", 120 * PSF / FT): "120 pcf; 120 PCF; 0.12 kcf; 120 lb/cu ft; 120 LBS/FT3",
    ("N/m^3", 1728 * PSF / FT): "1 PCI; 1 psi/in.; 1 (lb/in2)/in; 0.001 kci",
    ("kg/m^3", 150 * 0.45359237 / FT**3): "150 pcf; 150 PCF; 0.15 kcf; 150 LB/FT3",
    ("N/m", 640 * LBF / FT): "640 plf; 0.64 klf; 0.64 k/ft",
    ("N*m", 1000 * LBF * FT): "1 k-ft; 1 ft-k; 1 KIP-FT; 1000 ft.-lbs.",
    ("m/s", 10): "10 ms⁻¹; 10 M/S; 36 kmh; 36 km/時; 10 m/秒",
    ("kPa", 98.0665): "1 kp/cm2; 1 kg重/cm2; 10 tonf/㎡; 10 tonne-force/m2; 0.980665 BAR",
    ("W/m/K", 2): "2 W/mK; 2 W/(m·K); 2 W/m-K; 2 W/m.K; 2 W/m°C; 2 W/m℃; 2 w/mk; 2 W/mC; 2 Wm⁻¹K⁻¹; 2 W/m deg C",
    ("W/m/K", 4184 / 3600): "1 kcal/mh℃; 1 kcal/m·h·°C",
    ("W/m/K", BTU_PER_F / 3600 / FT): "1 Btu/hr-ft-°F; 1 BTU/(h·ft·F); 12 Btu-in/hr-ft2-F",
    ("W/m^2/K", 20): "20 W/m2K; 20 W/m²K; 20 W/m2.K; 20 W/(m²·°C); 20 W/M2K; 20 Wm-2K-1",
    ("J/kg/K", 950): "950 J/kgK; 0.95 kJ/kgK; 950 J/kg°C; 950 J/KG-K; 0.95 J/gK; 950 Jkg-1K-1",
    ("J/kg/K", BTU_PER_F / 0.45359237): "1 Btu/lb-F; 1 BTU/lb°F",
    ("delta_degC", 10): "10 centigrade; 18 degrees Fahrenheit; 18 deg. F; 18 F°; 10 Kelvin; 10 °K; 10度; 10 Grad C",
    ("1/delta_degC", 1e-5): "10×10-6/℃; 10^-5 /K; 10 με/°C; 10μ/℃; 1e-5 per degree C; 10 x 10^(-6) 1/K; 10 ppm/K",
    ("", 2e-4): "200 microstrain; 200 µε; 200 ue; 200 µ; 200 Micro-strain; 0.2 ‰; 0.2 mm/m; 0.02 per cent",
    ("", 5e6): "5.000.000; 50,00,000; 5'000'000",
    ("deg", 30.25): "30°15'; 30度15分; 30°15'00\"; 30.25 DEG; 30.25度; 30.25 Grad",
    ("Pa", 0.001): "1 mPa",
    ("m", 1e6): "1 Mm",
}


@pytest.mark.parametrize(("unit", "expected"), SAME)
def test_the_ways_that_engineers_write_one_value(unit, expected):
    found = {text: read_quantity(text, unit) for text in SAME[unit, expected].split("; ")}
    assert found == pytest.approx(dict.fromkeys(found, expected), rel=1e-9)


@pytest.mark.parametrize(
    ("text", "unit", "complaint"),
    [
        (240, "mm", "no unit"),
        ("35 kN", "MPa", "wrong kind"),
        ("350 kg/cm2", "MPa", "the force is kgf"),
        ("8 ton", "N", "differs between countries"),
        ("80 ton", "kg", "write t, kg or lb"),
        ("30°", "", "wrong kind"),
        ("nan mm", "mm", "not a finite"),
        ("1e999 mm", "mm", "not a finite"),
        ("1,2,3 mm", "mm", "commas"),
        ("227500,000 N", "N", "commas"),
        ("1/0", "", "zero"),
        *[(text, "mm", "is a range") for text in ("200-240 mm", "200 to 240 mm", "200～240mm", "200 mm - 240 mm")],
        ("240±5 mm", "mm", "is a range"),
        ("10'-12'", "m", "cannot be read"),
        ("12'6", "m", "cannot be read"),
        ("9 - 1/2 in", "mm", "is a range"),
        ("1-1/3", "", "a difference or a range"),
        ("2-1/2 m", "m", "a difference or a range"),
        ("9 3/2 in", "mm", "fraction of 1 or more"),
        ("3 1/10", "", "cannot be read"),  # 3 under a heading in tenths
        *[(text, "m", "less than 12 inches") for text in ("12'-14\"", "12 ft 6-8 in", "12' 61/2\"")],
        *[(text, "m", "cannot be read") for text in ("12.5 ft 6 in", "12 ft 6", "1 m 50")],
        ("10 ft2", "m", "wrong kind"),
        ("12'-6\"", "kN", "wrong kind"),
        ("30'", "rad", "wrong kind"),
        ("30°75'", "rad", "60 or more"),
        ("30°", "delta_degC", "wrong kind"),
        ("3 deg", "1/rad", "wrong kind"),
        ("2 tons/sq ft", "kPa", "tsf is 2 ksf"),
        ("35 KN/Mm2", "MPa", "'Mm', which is not mm"),
        ("70 mPa/M", "N/mm^3", "'mPa', which is not MPa"),
        *[(text, "N/mm^3", "not known") for text in ("70 mn/m3", "1 MPSI/in")],
        ("1 " + "Qm^9 " * 9 + "/" + "qm^9 " * 9, "", "wrong kind"),
        ("8 T", "kg", "wrong kind"),
        ("18 k", "kN", "wrong kind"),
        ("5 N/mm", "MPa", "wrong kind"),
        ("10 W/mK", "W/m^2/K", "wrong kind"),
        *[(text, "", "wrong kind") for text in ("5 B", "3 dB", "1 bit", "2 alpha", "1 turn")],
        *[(text, "", "is a date") for text in ("2026-03-10", "2026-03-10 00:00:00", "3/10/2026", "10-Mar", "3月10日")],
        ("2 mm^9^9^9", "mm", "cannot be read"),
        ("240 furlongz", "mm", "not known"),
        (True, "", "not a number"),
    ],
)
def test_refusals(text, unit, complaint):
    with pytest.raises(QuantityError, match=complaint):
        read_quantity(text, unit)


@given(st.floats(1e-3, 1e7), st.sampled_from(["{!r} mm", "{:.15e}mm", "{:,.12f} mm"]))
def test_any_number_round_trips(value, layout):
    assert read_quantity(layout.format(value), "m") == pytest.approx(value / 1000)


@given(st.text("0123456789.,eE-+/*^() mNkPa°²%_'\"½#", max_size=12) | st.text(max_size=12))
def test_any_text_is_read_or_refused(text):
    try:
        value = read_quantity("1" + text, "MPa")
    except QuantityError as error:
        assert str(error)
    else:
        assert math.isfinite(value)


@pytest.mark.parametrize("typed", ["9 fahrenheit", "9 deg F", "5 Celsius", "5 degrees C", "5 °c", "5 degree_Celsius"])
def test_a_scale_of_temperature_by_any_name_is_a_difference(typed):
    assert read_quantity(typed, "delta_degC") == pytest.approx(5)


@pytest.mark.parametrize("given", ["38 °C", "38℃", "38 degrees C", "311.15 K", "100.4 °F", pint.Quantity(38, "degC")])
def test_a_temperature_is_read_from_the_zero_of_its_scale(given):
    assert (read_quantity(given, "°C"), read_quantity(given, "K")) == (38, 311.15)


def test_a_difference_of_temperature_has_no_zero():
    assert [read_quantity(text, "delta_degC") for text in ("5 °C", "5 K", "9 °F")] == pytest.approx([5, 5, 5])


@pytest.mark.parametrize("unit", ["°C", "K"])
@pytest.mark.parametrize(
    ("given", "fault"),
    [
        ("38", "no unit"),
        ("38 mm", "not in °C"),
        ("20 to 30 °C", "range"),
        (pint.Quantity(5, "delta_degC"), "difference"),
    ],
)
def test_what_is_no_temperature_is_refused(given, fault, unit):
    with pytest.raises(QuantityError, match=fault):
        read_quantity(given, unit)


def test_no_factor_converts_a_reading_in_celsius():
    assert factor("°C", "°C") == 1
    with pytest.raises(FormulaError, match="its own zero"):
        factor("°C", "K")
