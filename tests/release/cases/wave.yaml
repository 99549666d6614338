# A caisson breakwater on a rubble mound, and a beacon pile in the same sea. Either may be left out.
kind: wave
title: Storm waves on a breakwater and a beacon pile
project: Example harbour
revision: A

period: 10 s                        # of the significant wave
depth: 14 m
max_wave_height: 7.2 m              # the design wave, at the site
water_density: 1030 kg/m^3

# The caisson. Depths and heights are from still water level.
significant_wave_height: 4 m
berm_depth: 9 m                     # to the top of the armour
base_depth: 10.5 m
crest_height: 3.5 m
seabed_slope: 1/100
wave_angle: 10 deg                  # 0 is head on
berm_width: 6 m                     # optional: adds the test for impulsive pressure
caisson_width: 14 m                 # optional: adds the uplift force
friction: 0.6                       # optional: adds the weight needed
caisson_weight: 4000 kN/m           # optional: in air, with its fill and cap

# The pile. The coefficients are illustrations; take yours from your own standard.
pile_diameter: 1.2 m
drag_coefficient: 1.0
inertia_coefficient: 2.0
current: 0.5 m/s                    # optional
