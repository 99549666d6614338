# The cover of a bridge pier near the coast. The material values are illustrations; take yours from tests.
kind: durability
title: Cover of a coastal pier
project: Example bridge
revision: A

cover: 70 mm
service_life: 50 years

# Carbonation, from one depth at a known age. For a coefficient of 3 mm per root year, give 3 mm at 1 year.
known_carbonation: 12 mm
known_age: 16 years

# Chloride, as mass per volume of concrete. Either part may be left out.
surface_chloride: 4.5 kg/m^3
diffusion_coefficient: 0.3 cm^2/year
chloride_limit: 1.2 kg/m^3
initial_chloride: 0.1 kg/m^3
