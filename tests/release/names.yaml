# What the lessons, report templates, form and docs of the release use: module, name, and arguments (= has a default).
pavebook:
  CaseError:
  ReportError:
  __version__:
  calculate: [case]
  report: [case, path]
pavebook.actions:
  derivations:
  exercises:
  formulas:
  influence:
  lesson_figures:
  published:
  weather:
pavebook.actions.browser:
  Browser: [start=]
pavebook.actions.derivations:
  TEMPERATURE:
  TRAFFIC:
  critical_section: []
  damping_depth: []
  horizontal_modulus: []
  linear_part: []
  self_stress: []
  uniform_moment: []
pavebook.actions.exercises:
  CATALOGUE:
pavebook.actions.fluids:
  airy:
  derivations:
  exercises:
  formulas:
  lesson_figures:
  pile:
  published:
  study:
pavebook.actions.fluids.airy:
  wavelength: [period, depth]
pavebook.actions.fluids.derivations:
  WAVE:
  WIND:
  base_pressure: []
  buffeting_moment: []
  dispersion: []
  galloping: []
  greatest_force: []
  inertia_force: []
  vortex_amplitude: []
pavebook.actions.fluids.exercises:
  WIND_AND_WAVES:
pavebook.actions.fluids.formulas:
  DRAG_FORCE:
  KEULEGAN_CARPENTER:
  LIFT_DAMPING:
  LIFT_STIFFNESS:
  MORISON_FORCE:
  SLIDING_WEIGHT:
  STEADY_LIFT:
  STILL_WATER_PRESSURE:
  WIND_LOAD:
pavebook.actions.fluids.lesson_figures:
  caisson: []
  deck_and_gust: []
  orbits: []
  vibrations: []
pavebook.actions.fluids.pile:
  cycle: [values]
pavebook.actions.fluids.published:
  goda_example: []
pavebook.actions.fluids.study:
  caisson: []
  deck: []
  pile: []
pavebook.actions.fluids.wave_figures:
  draw_cycle: [axes, history, scale=]
  wave_curves: [record]
  wave_sketch: [record]
pavebook.actions.fluids.wind_figures:
  against_speed: [record]
  wind_sketch: [record]
pavebook.actions.formulas:
  CONSTANTS:
  DEAD_LOAD:
  FILM:
  SELF_STRESS:
  SNOW_LOAD:
  TOTAL_STRESS:
  VERTICAL_MODULUS:
pavebook.actions.hazards:
  derivations:
  exercises:
  formulas:
  lesson_figures:
  published:
pavebook.actions.hazards.contact:
  hertz_pulse: [mass, speed, peak]
pavebook.actions.hazards.derivations:
  DEBRIS:
  DURABILITY:
  ROCKFALL:
  SEISMIC:
  carbonation_front: []
  chloride_profile: []
  flow_force: []
  hertz_force: []
  pseudo_acceleration: []
  water_force: []
pavebook.actions.hazards.durability_figures:
  cover_needed: [record]
  cover_sketch: [record]
pavebook.actions.hazards.exercises:
  HAZARDS:
pavebook.actions.hazards.formulas:
  CHLORIDE:
  CHLORIDE_TIME:
  CUSHION_FACTOR:
  DIAMETER:
  FALL_SPEED:
  HERTZ_FORCE:
  IMPULSE_FORCE:
  WATER_PRESSURE:
pavebook.actions.hazards.impact_figures:
  debris_force: [record]
  debris_sketch: [record]
  rockfall_force: [record]
  rockfall_sketch: [record]
pavebook.actions.hazards.lesson_figures:
  contact: []
  oscillators: []
pavebook.actions.hazards.motions:
  synthetic_motion: []
pavebook.actions.hazards.published:
  rockfall_formula: []
pavebook.actions.hazards.seismic:
  SPECTRUM_RESULTS:
pavebook.actions.hazards.seismic_figures:
  seismic_figures: [record]
  seismic_sketch: [record]
  water_pressure: [record]
pavebook.actions.hazards.spectrum:
  respond: [motion, period, damping]
  spectrum: [motion, periods, damping]
pavebook.actions.influence:
  Train: [loads, offsets]
  convoy_moments: [span, vehicle, vehicles, trials, least_gap, mean_gap, scatter, seed=]
  greatest_moment: [span, train, uniform=]
  moment_line: [span, x, at]
pavebook.actions.lesson_figures:
  bulbs: []
  chain: []
  influence_lines: []
pavebook.actions.published:
  subgrade_reaction: []
  truck_moments: []
pavebook.actions.temperature:
  INTERIOR:
pavebook.actions.temperature_figures:
  balance_sketch: [record]
  history_figure: [record]
  parts_figure: [record]
pavebook.actions.traffic_figures:
  envelope_figure: [record, case]
  span_sketch: [record]
pavebook.actions.weather:
  simulate: [values, later=]
pavebook.catalogue:
  KINDS:
  Kind: [name, location, summary]
  find_lesson: [name]
pavebook.core.record:
  Record: [kind, system=, inputs=, results=, checks=, warnings=, values=, details=, sections=, sources=]
pavebook.ground:
  characteristics:
  derivations:
  exercises:
  factors:
  formulas:
  lesson_figures:
  plates:
  published:
  stability:
  study:
  wedge:
pavebook.ground.characteristics:
  n_gamma: [phi]
pavebook.ground.derivations:
  EARTH_PRESSURE:
  KNOCK_OFF:
  PLATE_TEST:
  RETAINING_WALL:
  buckling_length: []
  buckling_load: []
  cohesion_factor: []
  coulomb: []
  moment_balance: []
  overburden_factor: []
  pair_cohesion: []
  pair_factor: []
  passive_force: []
  plate_equation: []
  rankine: []
  seismic_wedge: []
  trapezoid: []
  triangle: []
pavebook.ground.exercises:
  BEARING:
  KNOCK_OFF:
  WALLS:
pavebook.ground.factors:
  friction_angle: [factor, theory=]
pavebook.ground.formulas:
  SEISMIC_ACTIVE:
pavebook.ground.knock_off_figures:
  buckling_curves: [record]
  knock_off_sketch: [record]
pavebook.ground.lesson_figures:
  cantilever: []
  coulomb_wedge: []
  knock_off_block: []
  mechanism: []
  mohr_circles: []
  self_weight_factors: []
pavebook.ground.plate_figures:
  plate_sketch: [record]
  strength_range: [record]
pavebook.ground.plates:
  Reading: [theory=, clipped=, weight_scale=, cohesion_scale=]
  extremes: [pressures, error]
  fit: [diameters, pressures, unit_weight]
  weight_term: [diameters, unit_weight]
pavebook.ground.published:
  knock_off_design: []
  knock_off_tests: []
  plate_test: []
  textbook_wall: []
  wall_methods: []
pavebook.ground.stability:
  CHECKS:
pavebook.ground.study:
  PAPER_WALL:
  knock_off: []
pavebook.ground.wall_figures:
  draw_wall: [axes, wall, state, scale]
  pressure_sketch: [record]
  trial_wedges: [record]
  wall_sketch: [record]
  width_curves: [record]
pavebook.ground.wedge:
  trials: [phi, delta=, theta=, beta=, psi=]
pavebook.inputs.case:
  load_case: [source, overrides=, folder=]
pavebook.inputs.fields:
  Measure: [variable, usual=, minimum=, maximum=]
pavebook.inputs.model:
  Case:
pavebook.layered:
  derivations:
  exercises:
  formulas:
  lesson_figures:
  published:
  spread:
  study:
pavebook.layered.derivations:
  LAYERED:
  SETTLEMENT:
  SPREAD:
  axial_pressure: []
  barber: []
  circle_factor: []
  equivalent_thickness: []
  layer_sum: []
  point_pressure: []
  radius: []
pavebook.layered.exercises:
  BASIN:
  BURMISTER:
  SETTLEMENT:
  SPREAD:
pavebook.layered.figures:
  deflection_bowl: [record]
  depth_profiles: [record]
  fitted_basin: [record]
  fwd_sketch: [record]
  layered_sketch: [record]
  settlement_profile: [record]
  settlement_sketch: [record]
  share_curve: [record]
  spread_sketch: [record]
pavebook.layered.formulas:
  AXIAL_PRESSURE:
  BASE_PRESSURE:
  DISC_DEFLECTION:
  RECTANGLE_FACTOR:
pavebook.layered.lesson_figures:
  bulbs: []
  deflectometer: []
  equivalent_ground: []
  failure_map: []
  misfit_valley: [basin, truth]
  profiles: []
  rings: []
  scaled_study: [cases, by=]
  share_against_width: []
  shares: [cases]
  slab_study: []
  three_layers: []
  two_layers: []
pavebook.layered.published:
  landmarks: []
  radii: []
pavebook.layered.solver:
  layers: [thickness, modulus, poisson, compliance=]
  slip_compliance: [slip, radius, modulus, poisson]
  solve: [structure, wheels, x, y=, z=, below=]
pavebook.layered.spread:
  base_pressure: [case, distance]
  share_by_rings: [case, multiple]
  share_within: [case, radii]
pavebook.layered.study:
  factors: [ground]
  slab: []
  three_layers: [top, middle=, split=]
  variations: []
  widths: []
pavebook.publish.assignment:
  Student: [name, id=]
  problem_sheet: [lesson, student, seed]
pavebook.publish.exporters:
  HtmlExporter:
  PdfExporter:
pavebook.publish.form:
  ReportForm: [kind=, folder=]
pavebook.publish.sheet:
  Sheet: [loaded]
pavebook.rigid:
  accuracy:
  derivations:
  exercises:
  formulas:
  lesson_figures:
  plate:
  published:
  study:
pavebook.rigid.accuracy:
  exact_values: [case]
pavebook.rigid.curling_figures:
  curling_sketch: [record]
  restraint_curve: [record]
pavebook.rigid.derivations:
  CURLING:
  GEAR:
  SLAB:
  curling:
  deflection:
  edge:
  interior:
  radii:
  theory:
pavebook.rigid.derivations.curling:
  edge: []
  interior: []
  restraint: []
pavebook.rigid.derivations.deflection:
  edge: []
  interior: []
  port_notes_form: []
pavebook.rigid.derivations.edge:
  direct_to_millimetres: []
  iwama: []
  manual_formula: []
  teller_sutherland: []
  westergaard: []
pavebook.rigid.derivations.interior:
  basic_term: []
  increase_term: []
  manual_formula: []
pavebook.rigid.derivations.radii:
  equivalent_radius_limit: []
  radius_for_one_sixth: []
pavebook.rigid.derivations.theory:
  bending_stiffness: []
  kelvin_series: []
  radius: []
pavebook.rigid.exercises:
  DEFLECTION:
  EDGE:
  GEARS:
  INTERIOR:
  MEANING:
  SPRINGS:
  START:
pavebook.rigid.formulas:
  CORNER_STRESS:
  EDGE_CURLING:
  EDGE_DEFLECTION:
  EDGE_STRESS:
  EDGE_STRESS_1948:
  EDGE_STRESS_IWAMA:
  EQUIVALENT_RADIUS:
  INTERIOR_DEFLECTION:
  INTERIOR_DEFLECTION_1968:
  INTERIOR_DEFLECTION_MISPRINTED:
  INTERIOR_STRESS:
  INTERIOR_STRESS_1926:
  INTERIOR_STRESS_1939:
  POINT_DEFLECTION:
  RADIUS:
  RELATIVE_LENGTH:
  RESTRAINT:
  S:
pavebook.rigid.gear_figures:
  along_the_edges: [record]
  contours: [record]
  gear_sketch: [record]
pavebook.rigid.lesson_figures:
  corner_and_curl: []
  edge_loads: []
  errors: [named]
  foundations: []
  influence_chart: []
  notation: []
  parameter_study: []
  point_load: []
  positions: []
  redistribution: []
  scaled_study: [by_contact_radius=]
  spread_load: []
pavebook.rigid.plate:
  edge: [along, inset, radius, poisson]
  interior: [distance, radius, poisson]
pavebook.rigid.published:
  deflection_table: []
  interior_stress_tables: []
  landmarks: []
  reductions: []
pavebook.rigid.slab_figures:
  slab_sketch: [record]
  stress_against_thickness: [record]
pavebook.rigid.study:
  profile: [case, distance]
  slab: []
  variations: []
pavebook.teaching:
  Derivation: [title, context, first, opening=, steps=]
  Exercise: [problem]
  Explorer: [draw]
  ExpressionProblem: [symbols, prompt, expression, hint, explanation, where=, slips=]
  Formula: [symbols, equation, title=, source=, valid=, fitted_in=]
  FormulaError:
  NumberProblem: [symbols, question, given, steps, hint, moral=, slips=]
  Range: [of, low=, high=, beyond=]
  Slider: [label, value, low, high, unit=, log=, step=]
  Slip: [reply, edits]
  Solved: [subject, how, evaluate]
  Source: [author, year, publication, given_in=, place=]
  StepError:
  Stepper: [derivation, case=]
  Symbols: []
  Units: [force, length]
  Variable: [name, meaning, unit=, example=, latex=, positive=]
  compare: [values]
  new_figure: [columns=, rows=, height=]
  table: [header, rows, align=]
