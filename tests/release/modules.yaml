# Every module of the release, and every name that it defined.
pavebook.__main__: [run]
pavebook.actions: []
pavebook.actions.browser: [Browser, page, example, workings]
pavebook.actions.catalogue: [LESSON_OF, Row, Action, EARTHQUAKE, WIND, DEAD, TRAFFIC, SNOW, TEMPERATURE, WAVES, GROUND,
  IMPACT, ENVIRONMENT, ACTIONS, ROWS]
pavebook.actions.conduction: [DAY, STEPS, SETTLED, Material, Surface, Parts, Column, split]
pavebook.actions.derivations: [uniform_moment, lane_shear, critical_section, train_moment, damping_depth, linear_part,
  self_stress, horizontal_modulus, TRAFFIC, TEMPERATURE, ALL]
pavebook.actions.exercises: [CATALOGUE]
pavebook.actions.fluids: []
pavebook.actions.fluids.airy: [GRAVITY, NEWTON_STEPS, wavelength, orbit, levels]
pavebook.actions.fluids.caisson: [work_caisson]
pavebook.actions.fluids.deck_forces: [SELF_EXCITED, work_steady, work_buffeting, work_self_excited]
pavebook.actions.fluids.deck_vibration: [SHAPES, GALLOPING, Mode, VERTICAL, TORSIONAL, work_divergent, work_shape, work_vortex]
pavebook.actions.fluids.derivations: [SCANNED, buffeting_lift, buffeting_drag, buffeting_moment, aerodynamic_stiffness,
  galloping, vortex_amplitude, dispersion, base_pressure, overturning, inertia_force, drag_force, greatest_force, WIND,
  WAVE, ALL]
pavebook.actions.fluids.exercises: [WIND_AND_WAVES]
pavebook.actions.fluids.formulas: [WIND_LOAD, STEADY_DRAG, STEADY_LIFT, STEADY_MOMENT, BUFFETING_DRAG, BUFFETING_DRAG_RESOLVED,
  BUFFETING_LIFT, BUFFETING_MOMENT, BUFFETING_MOMENT_AS_PRINTED, REDUCED_FREQUENCY, DRAG_DAMPING, DRAG_STIFFNESS, SELF_EXCITED_DRAG,
  LIFT_DAMPING, LIFT_STIFFNESS, SELF_EXCITED_LIFT, MOMENT_DAMPING, MOMENT_STIFFNESS, SELF_EXCITED_MOMENT, VORTEX_ONSET_VERTICAL,
  VORTEX_ONSET_TORSIONAL, FLUTTER_ONSET, GALLOPING_ONSET, GALLOPING_ONSET_UPDRAFT, QUASI_STEADY_GALLOPING, REQUIRED_ONSET,
  SHAPE_FACTOR, REDUCED_MASS, REDUCED_INERTIA, EXCITATION_VERTICAL, EXCITATION_TORSIONAL, TURBULENCE_VERTICAL, TURBULENCE_TORSIONAL,
  VORTEX_AMPLITUDE_VERTICAL, VORTEX_AMPLITUDE_TORSIONAL, DISPERSION, DEEP_WAVELENGTH, WAVELENGTH, WAVENUMBER, CELERITY,
  SURFACE_VELOCITY, SEAWARD_DEPTH, STANDING_COEFFICIENT, MOUND_COEFFICIENT, DEPTH_COEFFICIENT, MOUND_SHAPE_1, MOUND_SHAPE_2,
  MOUND_SHAPE_SCALED, MOUND_EFFECT, IMPULSIVE_COEFFICIENT, GOVERNING_COEFFICIENT, PRESSURE_REACH, STILL_WATER_PRESSURE,
  SEABED_PRESSURE, BASE_PRESSURE, LOADED_HEIGHT, CREST_PRESSURE, UPLIFT_PRESSURE, HORIZONTAL_FORCE, HORIZONTAL_MOMENT,
  UPLIFT_FORCE, UPLIFT_MOMENT, BUOYANCY, SLIDING_WEIGHT, OVERTURNING_WEIGHT, MORISON_FORCE, KEULEGAN_CARPENTER, INERTIA_FORCE,
  DRAG_FORCE, INERTIA_MOMENT, DRAG_MOMENT, PILE_FORCE, PILE_MOMENT]
pavebook.actions.fluids.lesson_figures: [deck_and_gust, vibrations, orbits, caisson]
pavebook.actions.fluids.pile: [PHASES, Cycle, cycle, work_pile]
pavebook.actions.fluids.published: [goda_example, morison_example, ALL]
pavebook.actions.fluids.sources: [MANUAL, WINKEL, GODA, TAKAHASHI, CALCULATOR, MORISON, AIRY]
pavebook.actions.fluids.staged: [Stage, StagedCase]
pavebook.actions.fluids.study: [GODA, COEFFICIENTS, MORISON, DECK, deck, caisson, pile]
pavebook.actions.fluids.symbols: [FORCES, GUSTS, AIR, SEA]
pavebook.actions.fluids.wave: [SECTION, PILE, WaveCase, work_wavelength]
pavebook.actions.fluids.wave_figures: [WATER, draw_caisson, draw_cycle, wave_sketch, wave_curves]
pavebook.actions.fluids.wind: [DERIVATIVES, FREQUENCY, DECREMENT, FREQUENCIES, STEADY, GUSTS, SLOPES, ADMITTANCES, MOTION,
  FlutterDerivative, WindCase]
pavebook.actions.fluids.wind_figures: [ONSETS, draw_deck, draw_forces, draw_wind, draw_onsets, wind_sketch, against_speed]
pavebook.actions.formulas: [CONSTANTS, DAILY, DEAD_LOAD, SNOW_LOAD, SNOW_ON_SPAN, PLATE_MODULUS, LOADED_WIDTH, VERTICAL_MODULUS,
  HORIZONTAL_MODULUS, MOMENT_INFLUENCE, UNIFORM_LOAD, UNIFORM_MOMENT, LANE_SHEAR, CRITICAL_SECTION, GREATEST_MOMENT, TRAIN_MOMENT,
  GREATEST_SHEAR, DIFFUSIVITY, DAMPING_DEPTH, TEMPERATURE_WAVE, AMPLITUDE, SKY_EMISSIVITY, FILM, SOLAR_FLUX, SKY_FLUX,
  EMITTED_FLUX, CONVECTED_FLUX, FLUXES, SURFACE_FLUX, SELF_STRESS, EDGE_SELF_STRESS, TOTAL_STRESS, EDGE_TOTAL_STRESS]
pavebook.actions.hazards: []
pavebook.actions.hazards.contact: [hertz_pulse]
pavebook.actions.hazards.debris: [ICE, DebrisCase]
pavebook.actions.hazards.derivations: [indentation, hertz_force, cushion_factor, flow_force, water_force, water_arm, pseudo_acceleration,
  carbonation_front, chloride_profile, chloride_time, ROCKFALL, DEBRIS, SEISMIC, DURABILITY, ALL]
pavebook.actions.hazards.durability: [DurabilityCase]
pavebook.actions.hazards.durability_figures: [cover_sketch, cover_needed]
pavebook.actions.hazards.exercises: [HAZARDS]
pavebook.actions.hazards.fields: [IMPACT_ANGLE, ALLOWABLE_FORCE, WIDTH, angle_faults]
pavebook.actions.hazards.formulas: [IMPACT, WESTERGAARD, GLOSSARY, JSCE, FALL_SPEED, NORMAL_SPEED, ENERGY, DIAMETER, HERTZ_FORCE,
  ELASTIC_FORCE, INDENTATION, CONTACT_TIME, CUSHION_FACTOR, SIMPLE_CUSHION_FACTOR, IMPACT_FORCE, IMPULSE_FORCE, STRUCK_AREA,
  FLOW_FORCE, FLOW_PRESSURE, FLOW_MOMENT, RESTING_THRUST, INERTIA, INERTIA_MOMENT, WATER_PRESSURE, WATER_FORCE, WATER_ARM,
  STILL_WATER_FORCE, TOTAL_FORCE, TOTAL_MOMENT, PSEUDO_ACCELERATION, SPECTRAL_FORCE, CARBONATION, CARBONATION_TIME, CARBONATION_COVER,
  CHLORIDE, CHLORIDE_SHARE, CHLORIDE_TIME, CHLORIDE_COVER]
pavebook.actions.hazards.impact_figures: [ROCK, rockfall_sketch, rockfall_force, debris_sketch, debris_force]
pavebook.actions.hazards.lesson_figures: [contact, oscillators]
pavebook.actions.hazards.motions: [IN_METRES, MAX_BYTES, STEPS, read_motion, synthetic_motion]
pavebook.actions.hazards.published: [rockfall_formula, ALL]
pavebook.actions.hazards.reservoir: [exact_pressure]
pavebook.actions.hazards.rockfall: [CUSHION_RULES, RockfallCase]
pavebook.actions.hazards.seismic: [TABULATED_PERIODS, SPECTRUM_RESULTS, USUAL_PEAK, SPEED_OF_SOUND, SeismicCase]
pavebook.actions.hazards.seismic_figures: [WATER, seismic_sketch, seismic_figures, water_pressure, response_spectrum,
  inertia_force]
pavebook.actions.hazards.spectrum: [Array, SAMPLES_PER_CYCLE, Motion, Response, Spectrum, respond, spectrum]
pavebook.actions.hazards.symbols: [GRAVITY, S]
pavebook.actions.influence: [Train, Placing, moment_line, shear_line, envelopes, greatest_moment, greatest_reaction, convoy_moments]
pavebook.actions.lesson_figures: [chain, bulbs, influence_lines]
pavebook.actions.published: [subgrade_reaction, truck_moments, truck_shears, sky, ALL, UNCHECKED]
pavebook.actions.sources: [COMMITTEE, WALL_EXAMPLE, PILE_RULE, REHABILITATION, ENERGYPLUS_LIST, CLARK_ALLEN, ENERGYPLUS,
  MCADAMS]
pavebook.actions.symbols: [S, READINGS]
pavebook.actions.temperature: [MAX_DAYS, AIR_MAX, AIR_MIN, DEW_POINT, SUNSHINE, CLOUD, WIND, Place, INTERIOR, EDGE, Day,
  TemperatureCase]
pavebook.actions.temperature_figures: [FLUXES, balance_sketch, history_figure, parts_figure]
pavebook.actions.thermometer: [Reading, on_scale]
pavebook.actions.traffic: [MAX_AXLES, LINE_LOAD, Axle, Envelope, TrafficCase]
pavebook.actions.traffic_figures: [MOST_LABELS, beam, span_sketch, envelope_figure]
pavebook.actions.weather: [CHANGEOVER, BY_DAY, History, simulate]
pavebook.catalogue: [SHIPPED, NOTEBOOKS, Kind, KINDS, Lesson, lessons, find_lesson, subjects]
pavebook.cli: [BAD_INPUT, FAILED_CHECK, PATH, case_argument, override_option, strict_option, main, report, calc, batch,
  handout, assign, verify, new, list_contents, lab]
pavebook.core: []
pavebook.core.derivation: [Next, Erratum, Step, Derivation]
pavebook.core.dimensions: [check_units]
pavebook.core.errors: [CaseError, FormulaError, StepError, ReportError]
pavebook.core.expression: [Term, number, parse]
pavebook.core.formula: [Range, Formula, with_definitions]
pavebook.core.functions: [Function, keip, FUNCTIONS, CONSTANTS]
pavebook.core.line: [Line, is_equation]
pavebook.core.narration: [VALUE_FIGURES, narrate, changed_parts]
pavebook.core.numbers: [FIGURES, significant, exact_or_rounded, brief, half_unit, as_text, as_latex, show]
pavebook.core.printer: [latex]
pavebook.core.problem: [TOLERANCE, LOG_BASE, DIAMETER, WRONG_SIGN, Reply, Slip, Solved, NumberProblem, ExpressionProblem]
pavebook.core.proof: [SAMPLES, DIGITS, PROVED, SAMPLED, prove_equal, counterexample]
pavebook.core.published: [Verdict, Published]
pavebook.core.quantity: [MAX_LENGTH, QuantityError, read_quantity, split_quantity]
pavebook.core.record: [JSON_FORMAT, Input, Result, Check, Section, Record]
pavebook.core.search: [climb]
pavebook.core.steps: [GRID_POINTS, Context, Rule, Identity, Solution, Substitution, Series, Conversion, Rounding, Approximation]
pavebook.core.symbols: [Variable, Symbols, Source, FIRST_PRINCIPLES]
pavebook.core.units: [registry, factor, dimension, shown_unit, unit_text, with_unit, unit_latex, Units]
pavebook.core.words: [sentence_case]
pavebook.core.working: [Working]
pavebook.display: []
pavebook.display.exercise: [Exercise]
pavebook.display.explorer: [SCREEN_DPI, LOG_STEP, Slider, Explorer]
pavebook.display.markdown: [Markdown, escape, quantity, percent_change, table, columns, compare, check_table, result_table,
  badge, utilisation]
pavebook.display.sketch: [Point, drawing, block, arrow, label, dimension, pressure, springs]
pavebook.display.stepper: [Stepper]
pavebook.display.style: [BLUE, RED, GREEN, ORANGE, PURPLE, GREY, CONCRETE, SOIL, INK, PALE_RED, PALE_BLUE, WIDTH, Plot,
  new_figure, to_svg, legend_below]
pavebook.display.terminal: [as_text, verdict_lines]
pavebook.display.titleblock: [TITLE_BLOCK, SOLUTION, TitleBlock]
pavebook.display.widget: [Teaching, Prose]
pavebook.ground: []
pavebook.ground.characteristics: [n_gamma]
pavebook.ground.derivations: [overburden_factor, cohesion_factor, plate_equation, pair_factor, pair_cohesion, rankine,
  coulomb, seismic_wedge, trapezoid, triangle, buckling_load, buckling_length, passive_force, moment_balance, PLATE_TEST,
  EARTH_PRESSURE, RETAINING_WALL, KNOCK_OFF, ALL]
pavebook.ground.earth_pressure: [TONNE_PER_SQUARE_METRE, RIGHT_ANGLE, EarthPressureCase]
pavebook.ground.exercises: [BEARING, WALLS, KNOCK_OFF]
pavebook.ground.factors: [REFERENCES, STEEPEST, EXACT, FITTED, NAMES, THEORY, n_c, n_gamma, friction_angle, describe]
pavebook.ground.fields: [UNIT_WEIGHT, Angle]
pavebook.ground.formulas: [OVERBURDEN_FACTOR, COHESION_FACTOR, HANSEN, MEYERHOF, VESIC, PLATE_PRESSURE, PAIR_FACTOR, PAIR_INTERCEPT,
  PLATE_COHESION, CLIPPED_COHESION, FRICTION_FROM_BLOWS, COHESION_FROM_BLOWS, COHESION_FROM_STRENGTH, AT_REST, REST_THRUST,
  RANKINE_ACTIVE, RANKINE_PASSIVE, SLOPING_ACTIVE, SLOPING_PASSIVE, LEVEL_COULOMB, COULOMB_ACTIVE, COULOMB_PASSIVE, SEISMIC_ANGLE,
  SEISMIC_ACTIVE, SEISMIC_PASSIVE, EQUIVALENT_SURCHARGE, ACTIVE_THRUST, SEISMIC_THRUST, PASSIVE_THRUST, SEISMIC_RESISTANCE,
  THRUST_HEIGHT, HORIZONTAL_THRUST, VERTICAL_THRUST, CRACK_DEPTH, TOP_PRESSURE, FOOT_PRESSURE, COHESIVE_THRUST, COHESIVE_HEIGHT,
  BACK_LEVEL, BACK_SLOPING, BACK_THRUST, BACK_HEIGHT, HORIZONTAL_LOAD, OVERTURNING_MOMENT, BASE_FRICTION, FRONT_COEFFICIENT,
  FRONT_RESISTANCE, SLIDING_RESISTANCE, SLIDING_SAFETY, OVERTURNING_SAFETY, RESULTANT, ECCENTRICITY, PEAK_PRESSURE, LEAST_PRESSURE,
  EFFECTIVE_WIDTH, LOAD_INCLINATION, COHESION_INCLINATION, WEIGHT_INCLINATION, OVERBURDEN, EMBEDMENT_FACTOR, COHESION_SIZE,
  OVERBURDEN_SIZE, WEIGHT_SIZE, CLIPPED_COHESION_SIZE, CLIPPED_OVERBURDEN_SIZE, STRIP_PRESSURE, ALLOWABLE_LOAD, BENDING_STIFFNESS,
  SCALED_SPRING, BUCKLING_LENGTH, BUCKLING_LOAD, SPRING_FROM_LOAD, PAVEMENT_SHARE, REACTION, STONE_RESISTANCE, PAVEMENT_ARM,
  STONE_ARM, TOTAL_REACTION, PAVEMENT_STRESS]
pavebook.ground.knock_off: [MODULUS, LAYER, SPRING, STIFF_SPRING, KnockOffCase]
pavebook.ground.knock_off_figures: [draw_block, knock_off_sketch, buckling_curves]
pavebook.ground.lesson_figures: [mechanism, self_weight_factors, mohr_circles, coulomb_wedge, cantilever, knock_off_block]
pavebook.ground.plate_figures: [prandtl_zones, draw_mechanism, plate_sketch, strength_range]
pavebook.ground.plate_test: [LIMIT, WIDE, Plate, PlateTestCase]
pavebook.ground.plates: [Reading, weight_term, fit, extremes]
pavebook.ground.published: [plate_test, wall_methods, textbook_wall, knock_off_tests, knock_off_design, ALL, UNCHECKED]
pavebook.ground.sources: [PLATE_PAPER, SPECIFICATION, KNOCK_OFF_PAPER, ESTIMATES, GEOTECH, RANKINE, AT_REST, DAS, HANSEN,
  MEYERHOF, VESIC, AFTER_SPECIFICATION, CONVENTION]
pavebook.ground.stability: [STEP, THRUST, FRONT, SIZE_FACTORS, CHECKS, Wall, utilisations]
pavebook.ground.study: [KGF_PER_CM2, KGF_PER_CM3, PAPER_WALL, TEXTBOOK_WALL, ASPHALT, MODEL, FULL_SCALE, SETTING, knock_off]
pavebook.ground.symbols: [S, EARTH, WALL, KNOCK]
pavebook.ground.wall: [MEMBER, CHART, WallCase]
pavebook.ground.wall_figures: [pressure_sketch, trial_wedges, draw_wall, wall_sketch, width_curves]
pavebook.ground.wall_working: [STATES, LEANING, work, methods, compare_methods]
pavebook.ground.wedge: [coefficient, trials, under_crest]
pavebook.inputs: []
pavebook.inputs.case: [LoadedCase, load_case]
pavebook.inputs.casefile: [MAX_BYTES, MAX_DEPTH, MAX_VALUES, normal_key, read_case_file, read_yaml, from_mapping, set_key]
pavebook.inputs.fields: [EXTREME, Field, Measure, Count, Choice, Switch, Text, File, Date]
pavebook.inputs.grid: [MAX_BYTES, MAX_UNPACKED, MAX_ROWS, MAX_COLUMNS, Exact, Grid, read_grids]
pavebook.inputs.model: [CASE_FORMAT, Part, Case]
pavebook.inputs.rows: [Entry, read_entries]
pavebook.inputs.separators: [Separators]
pavebook.inputs.starter: [starter_case]
pavebook.inputs.table: [HEADER_SEARCH, REMARKS, Column, Row, Table, read_table]
pavebook.inputs.text: [read_bytes, read_text, decode]
pavebook.inputs.validation: [find_kind, validate, suggest]
pavebook.layered: []
pavebook.layered.backcalculation: [SCREENED, STARTS, Fit, fit_moduli, fit_slab]
pavebook.layered.derivations: [axial_pressure, circle_factor, radius, point_pressure, equivalent_thickness, layer_sum,
  barber, LAYERED, SPREAD, SETTLEMENT, ALL]
pavebook.layered.exercises: [DISC, SLAB, ON_SLAB, BURMISTER, SPREAD, SETTLEMENT, BASIN]
pavebook.layered.figures: [draw_layers, layered_sketch, depth_profiles, deflection_bowl, spread_sketch, share_curve, settlement_sketch,
  draw_settlement, settlement_profile, fwd_sketch, fitted_basin]
pavebook.layered.footing: [Footing, Sum, equivalent_thickness, guideline, modified, exact]
pavebook.layered.formulas: [HIRAI, BURMISTER, GUIDELINE, BARBER, AXIAL_PRESSURE, DISC_DEFLECTION, RADIUS, RELATIVE_RADIUS,
  POINT_PRESSURE, BASE_PRESSURE, EQUIVALENT_THICKNESS, RECTANGLE_FACTOR, CIRCLE_FACTOR, THREE_LAYERS, BARBER_SETTLEMENT]
pavebook.layered.fwd: [SOFTEST, STIFFEST, CONCRETE, MAX_SENSORS, MAX_UNKNOWNS, POOR_FIT, POORLY_KNOWN, ERROR, FACTOR,
  FittedLayer, Sensor, FwdCase]
pavebook.layered.halfspace: [disc_response]
pavebook.layered.lesson_figures: [Case, bulbs, rings, slab_study, scaled_study, shares, share_against_width, equivalent_ground,
  two_layers, profiles, three_layers, failure_map, deflectometer, misfit_valley]
pavebook.layered.pavement: [MAX_POINTS, SOFTEST_SURFACING, COMPONENTS, STRAINS, Layer, Point, Critical, LayeredCase]
pavebook.layered.published: [radii, landmarks, shares, pressure_series, ALL, UNCHECKED]
pavebook.layered.quadrature: [Rule, DECAY, MAX_PHASE, on_the_axis, on_a_ray]
pavebook.layered.section: [MAX_LAYERS, THICKNESS, MODULUS, POISSON, SLIP, SLIP_MEANING, Stratum, Course, stack_conflicts,
  structure_of, describe_method]
pavebook.layered.settlement: [UNSAFE, SIZES, Soil, SettlementCase]
pavebook.layered.solver: [CHUNK, Response, layers, slip_compliance, solve]
pavebook.layered.spread: [REACH, response, base_pressure, share_within, share_by_rings, LoadSpreadCase]
pavebook.layered.study: [BASE, CHANGES, CONTACT_RADII, UNIT_CIRCLE, slab, variations, widths, three_layers, factors]
pavebook.layered.symbols: [S]
pavebook.layered.transfer: [Structure, amplitudes, states]
pavebook.publish: []
pavebook.publish.assignment: [MAX_STUDENTS, Student, read_roster, problem_sheet, write_assignment]
pavebook.publish.batch: [JOURNAL, Batch]
pavebook.publish.document: [WIDGET, Document]
pavebook.publish.engine: [ENGINE, WarmEngine]
pavebook.publish.exporters: [PdfExporter, HtmlExporter]
pavebook.publish.files: [require_writable, require_pdf, write_whole]
pavebook.publish.form: [ReportForm]
pavebook.publish.handout: [NEW_PAGE, write_handout, syllabus]
pavebook.publish.kernel: [START_TIMEOUT, RUNS_PER_PROCESS, KernelStopped, Kernel]
pavebook.publish.lab: [copy_lessons, run_lab]
pavebook.publish.ledger: [Ledger]
pavebook.publish.names: [LONGEST, FileNames]
pavebook.publish.pool: [Job, Outcome, cores, on_kernels, all_on_kernels]
pavebook.publish.reports: [SUFFIXES, write_report, render, export]
pavebook.publish.sheet: [Sheet]
pavebook.publish.standby: [LIBRARIES]
pavebook.publish.summary: [LONGEST_LIST, PRINTED_ROWS, Line, write_summary]
pavebook.publish.typeset: [ASSETS, log, to_pdf, to_html]
pavebook.rigid: []
pavebook.rigid.accuracy: [TOLERATED, error]
pavebook.rigid.curling: [SLAB_SIZE, EXPANSION, CurlingCase, curling_stresses]
pavebook.rigid.curling_figures: [curling_sketch, restraint_curve]
pavebook.rigid.derivations: [SLAB, GEAR, CURLING, ALL]
pavebook.rigid.derivations.curling: [interior, edge, restraint]
pavebook.rigid.derivations.deflection: [POINT, FOUR_DIGITS, interior, port_notes_form, edge]
pavebook.rigid.derivations.edge: [LOAD, TELLER_IN_CM, IN_MILLIMETRES, westergaard, teller_sutherland, iwama, manual_formula,
  direct_to_millimetres]
pavebook.rigid.derivations.interior: [SLABS, basic_term, increase_term, manual_formula]
pavebook.rigid.derivations.radii: [radius_for_one_sixth, equivalent_radius_limit]
pavebook.rigid.derivations.theory: [WAVE, bending_stiffness, radius, kelvin_series]
pavebook.rigid.exact: [exact_values]
pavebook.rigid.exercises: [SLAB, WHEEL, ON_SLAB, LOADED, R_FOR_B, B_FOR_R, START, SPRINGS, INTERIOR, EDGE, DEFLECTION,
  MEANING, GEARS]
pavebook.rigid.footprint: [SIDES, Peak, Footprint]
pavebook.rigid.formulas: [INCH_POUND, KGF_CM, NEWTON_MM, EDGE_COEFFICIENTS, CORNER_RANGE, RADIUS, EQUIVALENT_RADIUS, RELATIVE_RADIUS,
  DEFINITIONS, INTERIOR_STRESS, INTERIOR_STRESS_1926, INTERIOR_STRESS_1933, INTERIOR_STRESS_REDUCED, INTERIOR_STRESS_1939,
  REDUCTION_TERM, INCREASE_TERM, EDGE_STRESS, EDGE_STRESS_1933, EDGE_STRESS_TELLER, EDGE_STRESS_IWAMA, EDGE_STRESS_1948,
  CORNER_STRESS, INTERIOR_DEFLECTION, INTERIOR_DEFLECTION_MISPRINTED, INTERIOR_DEFLECTION_1968, POINT_DEFLECTION, ELLIPSE_DEFLECTION,
  EDGE_DEFLECTION, EDGE_DEFLECTION_1926, CORNER_DEFLECTION, BENDING_STIFFNESS, CONTACT_RADIUS, EXACT_INTERIOR_STRESS,
  RELATIVE_LENGTH, RELATIVE_WIDTH, RESTRAINT, EDGE_CURLING, INTERIOR_CURLING, COMBINED_INTERIOR, COMBINED_EDGE]
pavebook.rigid.gear: [LAYOUTS, SPACING, layout_rows, GearCase]
pavebook.rigid.gear_figures: [draw_prints, gear_sketch, contours, along_the_edges]
pavebook.rigid.lesson_figures: [notation, foundations, positions, redistribution, edge_loads, spread_load, errors, point_load,
  parameter_study, scaled_study, influence_chart, corner_and_curl]
pavebook.rigid.pavement: [LOAD, CONTACT_RADIUS, ALLOWABLE_STRESS, MODULUS, POISSON, SUBGRADE_REACTION, DEFLECTION_LIMIT,
  THINNEST, THICKEST, PavementCase, least_thickness, no_thickness_warning]
pavebook.rigid.plate: [TURN, Interior, Edge, interior, edge]
pavebook.rigid.published: [REDISTRIBUTIONS, reductions, interior_stress_tables, deflection_table, landmarks, ALL, UNCHECKED]
pavebook.rigid.slab: [SlabCase, at_thickness]
pavebook.rigid.slab_figures: [slab_sketch, load_positions, stress_against_thickness]
pavebook.rigid.sources: [NOTE, COURSE, MANUAL, WESTERGAARD_1926, WESTERGAARD_1933, WESTERGAARD_1939, WESTERGAARD_1948,
  TELLER_SUTHERLAND, IWAMA, YAMAGA, IOANNIDES, HUANG, PICKETT_RAY]
pavebook.rigid.study: [B747, BASE, CHANGES, CONTACT_RADII, slab, variations, profile, landmarks]
pavebook.rigid.symbols: [S]
pavebook.rigid.wheels: [MAX_WHEELS, X, Y, Wheel, as_rows, overlap_warnings]
pavebook.teaching: []
