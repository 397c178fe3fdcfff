# The catalogue as shipped is a model-labelled reconstruction: a language model wrote its entries
# and correlations, and no bridge engineer has checked them. The owner's engineers should review it.
# Its prices are placeholders.
format: bms-knowledge
version: 1
causes:
- code: C_A01
  name: Unsuitable structural layout
  description: The spans, supports or articulation restrain movement or attract forces that
    the members were not shaped to carry.
  methods:
    high: [M_A09, M_L08]
    low: [M_F06, M_L01, M_L05]

- code: C_A02
  name: Dead load underestimated
  synonyms: [self-weight]
  description: The structure, surfacing or fill weighs more than the design allowed for, which
    leaves less capacity for traffic.
  methods:
    high: [M_L05, M_L08]
    low: [M_A09, M_B09, M_F03]

- code: C_A03
  name: Traffic load underestimated
  synonyms: [live load]
  description: The design used vehicles, lane positions or dynamic factors lighter than those
    that the route had to take.
  methods:
    high: [M_L04, M_L08]
    low: [M_A09, M_L01, M_L02]

- code: C_A04
  name: Temperature movement underestimated
  synonyms: [thermal movement, thermal expansion]
  description: Joints, bearings or piers were given too little room for the daily and seasonal
    change in length and curvature.
  methods:
    high: [M_F06, M_L07]
    low: [M_A09, M_F02, M_L08]

- code: C_A05
  name: Creep and shrinkage underestimated
  description: Long-term shortening and sag exceed the design's allowance, using up joint and
    bearing travel and shifting moments.
  methods:
    high: [M_F03, M_L08]
    low: [M_A09, M_F06, M_L06]

- code: C_A06
  name: Prestress losses underestimated
  description: Friction, draw-in and relaxation left less force in the tendons than the design
    counted on, so concrete meant to stay compressed opens.
  methods:
    high: [M_L06, M_L08]
    low: [M_F02, M_F03, M_L03]

- code: C_A07
  name: Construction stages not checked
  description: A temporary state, such as launching, lifting or cantilevering, stressed the
    member more than the finished bridge does.
  methods:
    high: [M_A09, M_L08]
    low: [M_F02]

- code: C_A08
  name: Error in the analysis
  description: A wrong model, support condition or calculation gave member forces that differ
    from the real ones.
  methods:
    high: [M_L08]
    low: [M_A09, M_L01, M_L03]

- code: C_A09
  name: Too little bending reinforcement
  synonyms: [too little flexural rebar, under-reinforced]
  description: The main bars are too few, too small or stopped too early for the moment, so
    they work at high stress and cracks open wide.
  methods:
    high: [M_D01, M_L08]
    low: [M_A09, M_B06, M_E04, M_L01, M_L03]

- code: C_A10
  name: Too little shear or torsion reinforcement
  synonyms: [too few stirrups, too few links, stirrup spacing]
  description: Links are missing, widely spaced or badly anchored. Common in older codes, and
    dangerous because failure gives little warning.
  methods:
    high: [M_D01, M_L08]
    low: [M_A09, M_B06, M_E04, M_F02]

- code: C_A11
  name: Too little crack-control reinforcement
  synonyms: [temperature steel, shrinkage steel, distribution steel]
  description: Distribution steel is too light to spread restrained shrinkage and temperature
    strain, which gathers in a few wide cracks.
  methods:
    high: [M_F01, M_L08]
    low: [M_A09, M_D01]

- code: C_A12
  name: Poor detailing of laps and anchorage zones
  synonyms: [splice, development length]
  description: Laps, corners, half-joints or bursting zones lack the steel or the length to
    pass on a concentrated force.
  methods:
    high: [M_A09, M_L08]
    low: [M_B06, M_E04, M_E07]

- code: C_A13
  name: Congested reinforcement
  description: Bars and ducts lie too close for concrete and a vibrator to pass, which leaves
    voids behind them.
  methods:
    high: [M_A09, M_E04]
    low: [M_B06, M_D01, M_E03]

- code: C_A14
  name: Insufficient design cover to reinforcement or prestressing
  synonyms: [low cover, shallow rebar, thin cover]
  description: The drawings ask for less cover than the exposure needs, so chlorides and carbonation
    reach the steel early everywhere.
  methods:
    high: [M_A09, M_D01]
    low: [M_B06, M_E04]

- code: C_A15
  name: Concrete specified too poor for its exposure
  description: The specified strength, cement content or air entrainment does not suit the salt,
    frost or ground that the member meets.
  methods:
    high: [M_A09, M_N06]
    low: [M_G02, M_K07, M_N01, M_N05]

- code: C_A16
  name: Member too slender
  description: The member is strong enough but too flexible, so it sags, sways or vibrates in
    use.
  methods:
    high: [M_L02, M_L08]
    low: [M_F03, M_L01]

- code: C_A17
  name: Fatigue not considered
  description: Details that take many load cycles, such as couplers, welds and thin deck slabs,
    were checked for a single load only.
  methods:
    high: [M_L08, M_N08]
    low: [M_A09, M_L03, M_L04]

- code: C_A18
  name: Inadequate ground investigation or foundation design
  synonyms: [geotechnical, site investigation]
  description: Soft layers or groundwater were missed, or the footing or piles are too small
    for the ground that is there.
  methods:
    high: [M_H02]
    low: [M_A09, M_F03, M_H03, M_L08]

- code: C_A19
  name: Waterway too small or scour not allowed for
  synonyms: [undersized opening, hydraulic capacity]
  description: The opening speeds up floods, or the foundations stop above the depth to which
    the bed can be washed out.
  methods:
    high: [M_H01, M_H06]
    low: [M_A05, M_A09]

- code: C_A20
  name: Earth pressure or slope stability misjudged
  description: Walls were designed for too little soil and water pressure, or slopes were made
    steeper than the fill can stand.
  methods:
    high: [M_H02, M_L08]
    low: [M_F05, M_H03, M_H04]

- code: C_A21
  name: Unsuitable bearings
  description: The type, size or direction of the bearings does not match the load, travel or
    rotation at the support.
  methods:
    high: [M_F06, M_L08]
    low: [M_A09, M_L05]

- code: C_A22
  name: Unsuitable expansion joints
  description: The joint's type or range does not match the movement, skew or traffic that it
    has to take.
  methods:
    high: [M_A09, M_F06]
    low: [M_F09, M_L08]

- code: C_A23
  name: Insufficient falls
  synonyms: [cross slope, crossfall, flat grade]
  description: The deck or a bearing shelf is too flat for water to run off, so it stands and
    soaks in.
  methods:
    high: [M_A07, M_F03]
    low: [M_A09, M_F07]

- code: C_A24
  name: Too few or too small drains
  synonyms: [too few scuppers]
  description: Gullies, pipes or weep holes cannot carry a heavy storm, or were left out where
    water collects.
  methods:
    high: [M_A07, M_H06]
    low: [M_A08, M_A09]

- code: C_A25
  name: No waterproofing or drip grooves in the design
  description: Nothing was provided to keep water out of the deck, or to stop it running along
    the soffit.
  methods:
    high: [M_A09, M_B09]
    low: [M_A01, M_A07, M_G01]

- code: C_A26
  name: Drainage directly over concrete, a joint, a bearing or an anchorage
  description: Outlets discharge on to the structure, so the same spot is wetted with road water
    in every shower.
  methods:
    high: [M_A07]
    low: [M_A01, M_A09, M_G01, M_K03]

- code: C_A27
  name: No access for inspection and maintenance
  description: Parts cannot be reached, cleaned or jacked, so small faults go unseen and unmended.
  methods:
    high: [M_A09]
    low: [M_A01, M_A04]

- code: C_A28
  name: Inadequate clearance or impact protection
  synonyms: [low headroom, vertical clearance]
  description: Headroom, set-backs, fenders or barriers do not keep vehicles and vessels away
    from the structure.
  methods:
    high: [M_A09, M_F04]
    low: [M_F09]

- code: C_B01
  name: Setting-out errors
  description: Members, supports or plinths were built out of position, level or plumb.
  methods:
    high: [M_F04]
    low: [M_A09, M_F03, M_F05]

- code: C_B02
  name: Poor compaction of fill
  synonyms: [backfill]
  description: Backfill was placed in thick layers or from unsuitable soil, and goes on settling
    under traffic.
  methods:
    high: [M_H02]
    low: [M_E04, M_F03]

- code: C_B03
  name: Defective foundation work
  description: Piles are short, necked or out of place, or the footing was cast on disturbed
    or flooded ground.
  methods:
    high: [M_E09, M_H02]
    low: [M_A05, M_A09]

- code: C_B04
  name: Formwork moved or leaked
  synonyms: [forms, falsework, shuttering]
  description: Forms sagged, shifted or lost grout during the pour, leaving steps, sandy edges
    and uneven cover.
  methods:
    high: [M_F07]
    low: [M_A01, M_A09, M_D01, M_F04]

- code: C_B05
  name: Formwork struck or concrete loaded too early
  description: Young concrete carried load before it had the strength and stiffness, and cracked
    or sagged for good.
  methods:
    high: [M_A09]
    low: [M_F02, M_F03]

- code: C_B06
  name: Too much water or too little cement
  synonyms: [water-cement ratio]
  description: The mix as placed is weaker and more porous than specified, shrinks more and
    lets salt and air in faster.
  methods:
    high: [M_K07, M_N02, M_N10]
    low: [M_B02, M_G02, M_G03, M_N01, M_N06]

- code: C_B07
  name: Chlorides in the mix
  synonyms: [calcium chloride, admixture]
  description: Sea sand, salty water or a calcium chloride accelerator put chlorides through
    the whole member. Their profile is flat with depth.
  methods:
    high: [M_K03]
    low: [M_A09, M_K04, M_N02]

- code: C_B08
  name: Unsound or reactive aggregate
  description: The stone swells, shrinks, polishes, breaks in frost or reacts with the cement.
  methods:
    high: [M_N02]
    low: [M_N03, M_N04, M_N05]

- code: C_B09
  name: Deficient compaction or curing of concrete
  synonyms: [poor consolidation, poor vibration]
  description: Too little vibration left voids, or early drying left a weak and permeable skin
    just where the steel needs protection.
  methods:
    high: [M_G02, M_G03, M_N10]
    low: [M_B02, M_B05, M_E01, M_N02]

- code: C_B10
  name: Poor construction joints
  synonyms: [cold joint]
  description: A pour was placed on hardened, dirty or unroughened concrete, leaving a plane
    of weakness that leaks.
  methods:
    high: [M_B05]
    low: [M_A07, M_A09, M_E01, M_E03]

- code: C_B11
  name: Inaccurate positioning or detailing of reinforcement or prestressing
  synonyms: [misplaced rebar, missing chairs, spacers]
  description: Bars or ducts were fixed wrongly, lacked spacers or were trodden down, so cover
    and effective depth vary from the drawings.
  methods:
    high: [M_D01, M_E04]
    low: [M_B06, M_E07]

- code: C_B12
  name: Heat of hydration not controlled
  synonyms: [early thermal cracking, mass concrete]
  description: A thick pour cooled against older concrete or its own core, and cracked in its
    first days.
  methods:
    high: [M_A09]
    low: [M_F01, M_F02, M_N02]

- code: C_B13
  name: Wrong prestressing force
  description: Tendons were stressed too little, too much, too early or in the wrong order.
  methods:
    high: [M_L06]
    low: [M_A09, M_F03]

- code: C_B14
  name: Poor grouting of ducts or sealing of anchorages
  synonyms: [post-tensioning grout, bleed water]
  description: Bleeding, blockage or unfinished caps left steel in air or water, where it can
    corrode with no sign outside.
  methods:
    high: [M_A03, M_G04]
    low: [M_B06, M_E02, M_E03, M_E07]

- code: C_B15
  name: Bearings badly installed
  description: Bearings were set out of level, in the wrong direction, with the wrong preset
    or on poor bedding.
  methods:
    high: [M_F06, M_F09]
    low: [M_A09, M_L05]

- code: C_B16
  name: Joints badly installed
  description: The joint was set at the wrong gap or level, or anchored in weak or badly compacted
    material.
  methods:
    high: [M_F07, M_F09]
    low: [M_A09, M_B01, M_B08]

- code: C_B17
  name: Waterproofing badly laid
  description: The membrane was laid on a damp or dirty deck, lapped badly or punctured before
    it was covered.
  methods:
    high: [M_B09, M_D05]
    low: [M_A07, M_B03, M_E08]

- code: C_B18
  name: Surfacing badly laid
  description: The asphalt was too cold, too thin, badly mixed or laid without a bond coat.
  methods:
    high: [M_N09]
    low: [M_B09, M_E04, M_F07]

- code: C_B19
  name: Drains badly installed
  description: Gullies stand proud, or pipes lack fall, seals or supports.
  methods:
    high: [M_A07, M_A08]
    low: [M_F03]

- code: C_B20
  name: Fittings badly fixed
  description: Anchors for barriers, posts or services are short, loose or set too near an edge.
  methods:
    high: [M_B08]
    low: [M_A09, M_B04]

- code: C_B21
  name: Poor protective coating on steel
  description: Paint or zinc was too thin, or was applied to steel that was not clean.
  methods:
    high: [M_D03]
    low: [M_B03]

- code: C_B22
  name: Substandard products
  description: Steel, elastomer, sealant or a precast part falls short of its specification.
  methods:
    high: [M_B10, M_N07]
    low: [M_A09, M_N08]

- code: C_B23
  name: Steel debris or iron-bearing stone near the surface
  synonyms: [tie wire, pyrite, form ties]
  description: Tie wire, nails or pyrite rust at the surface. The stains look alarming although
    the bars may be sound.
  methods:
    high: [M_B06, M_N02]
    low: [M_A02, M_D01]

- code: C_B24
  name: Settlement or drying of fresh concrete
  synonyms: [plastic shrinkage, plastic settlement]
  description: Concrete that was still plastic settled over the top bars or dried in sun and
    wind, and cracked within hours.
  methods:
    high: [M_B05]
    low: [M_A09, M_F02, M_N02]

- code: C_C01
  name: Earthquake
  synonyms: [seismic]
  description: Ground shaking displaced the deck, overloaded piers and bearings, or made the
    ground settle or spread.
  methods:
    high: [M_A09]
    low: [M_F04, M_F05, M_L02]

- code: C_C02
  name: Flood
  synonyms: [high water, storm flow]
  description: High water washed out the bed and banks, pushed on the deck or left debris behind.
  methods:
    high: [M_A05, M_H01]
    low: [M_A09, M_H06]

- code: C_C03
  name: Landslide or rockfall
  description: Moving ground pushed on a support, or falling rock struck the bridge.
  methods:
    high: [M_H04]
    low: [M_A06, M_F04, M_H02]

- code: C_C04
  name: Storm wind
  synonyms: [hurricane, gale]
  description: Gusts overloaded posts, signs and screens, or set slender members swaying.
  methods:
    high: [M_A09]
    low: [M_L02]

- code: C_C05
  name: Ice and floating debris
  synonyms: [drift, ice jam]
  description: Floes and tree trunks struck or ground against piers, or jammed the opening.
  methods:
    high: [M_A05]
    low: [M_A01, M_A09, M_H01]

- code: C_C06
  name: Ground subsidence
  synonyms: [sinkhole, mining]
  description: Mine workings, cavities or shrinking clay lowered the ground beneath a support.
  methods:
    high: [M_F03, M_H02]
    low: [M_A09, M_F04]

- code: C_D01
  name: Vehicle impact
  synonyms: [collision, bridge strike, overheight truck, crash]
  description: A vehicle or its load struck a barrier, pier or soffit. Look for scrapes and
    paint, and for damage away from the point of contact.
  methods:
    high: [M_A01, M_A09]
    low: [M_A04, M_B01, M_F04]

- code: C_D02
  name: Vessel impact
  synonyms: [ship, barge, boat, allision]
  description: A boat or ship struck a pier, fender or the deck, possibly below the waterline.
  methods:
    high: [M_A05, M_A09]
    low: [M_F04, M_F05]

- code: C_D03
  name: Fire or explosion
  description: Heat or blast spalled the cover and weakened concrete and steel. Pink concrete
    has passed about 300 °C.
  methods:
    high: [M_A09, M_N02]
    low: [M_B02, M_E01, M_N01, M_N07]

- code: C_D04
  name: Overloaded vehicle
  synonyms: [overweight truck, abnormal load, overload]
  description: A single load well above the bridge's rating cracked, yielded or crushed a part.
  methods:
    high: [M_L04]
    low: [M_A09, M_F02, M_L08]

- code: C_D05
  name: Vandalism or theft
  description: Parts were defaced, broken or taken.
  methods:
    high: [M_A01]
    low: [M_A09]

- code: C_D06
  name: Excavation or dredging nearby
  description: Digging, pumping or gravel extraction took support away from a foundation or
    slope.
  methods:
    high: [M_A09, M_H01]
    low: [M_F03, M_H03]

- code: C_D07
  name: Careless drilling, cutting or milling
  description: Later work cut bars, tendons, pipes or the membrane.
  methods:
    high: [M_A09, M_B06]
    low: [M_B09, M_D02, M_E04]

- code: C_D08
  name: Snow ploughs and road machines
  synonyms: [snowplow, plow damage]
  description: Blades and brushes caught on joints, kerbs and gratings that stand proud.
  methods:
    high: [M_A01]
    low: [M_A09, M_F07]

- code: C_E01
  name: Temperature cycles
  synonyms: [thermal movement]
  description: Daily and seasonal heating works every joint and crack, and loads whatever restrains
    the movement.
  methods:
    high: [M_F02, M_L07]
    low: [M_F06]

- code: C_E02
  name: Freezing and thawing
  synonyms: [freeze-thaw, frost]
  description: Water that freezes in saturated pores and cracks breaks the surface up, much
    faster where there is salt.
  methods:
    high: [M_N02, M_N05]
    low: [M_E01, M_G01]

- code: C_E03
  name: Drying shrinkage
  description: Concrete shortens over its first years and cracks where supports, older pours
    or bars hold it back.
  methods:
    high: [M_F02]
    low: [M_F01, M_L08, M_N02]

- code: C_E04
  name: Creep and relaxation
  description: Under lasting load concrete and elastomer go on deforming, and prestress falls.
  methods:
    high: [M_F03]
    low: [M_F06, M_L06, M_L08]

- code: C_E05
  name: Heavy rain and run-off
  description: Concentrated surface water cuts into slopes, carries fill away and overwhelms
    drains.
  methods:
    high: [M_A07]
    low: [M_A01, M_H06]

- code: C_E06
  name: River current and tides
  synonyms: [scour, stream flow]
  description: Ordinary flow moves the bed and banks year by year, eroding in one place and
    depositing in another.
  methods:
    high: [M_H01]
    low: [M_A05, M_H06]

- code: C_E07
  name: Groundwater
  description: A rising water table loads walls and softens slopes; a falling one lets the ground
    settle.
  methods:
    high: [M_H03]
    low: [M_G01, M_H02]

- code: C_E08
  name: Sunlight, ozone and ageing
  synonyms: [UV, weathering]
  description: Bitumen, rubber, sealants and paint harden and crack with age.
  methods:
    high: [M_B10, M_N09]
    low: [M_A02, M_D03]

- code: C_E09
  name: Consolidation of the subsoil
  synonyms: [settlement]
  description: Soft clay or peat goes on compressing for years under the weight of the embankment.
  methods:
    high: [M_F03, M_H02]
    low: [M_H03]

- code: C_E10
  name: Grit, leaves and litter
  synonyms: [debris, trash]
  description: Loose matter brought by wind and wheels collects in gaps, gullies and corners.
  methods:
    high: [M_A01]
    low: [M_A08]

- code: C_E11
  name: Repeated traffic loading
  synonyms: [fatigue, wear]
  description: Millions of wheel passes wear surfaces, work fixings loose and grow fatigue cracks.
  methods:
    high: [M_L04, M_N08]
    low: [M_D04, M_E05, M_L03]

- code: C_F01
  name: Water (wetting and drying)
  description: Rain, spray and tides supply the moisture that corrosion needs, and each drying
    draws in air and concentrates salts.
  methods:
    high: [M_G01]
    low: [M_A07, M_C03]

- code: C_F02
  name: Natural carbon dioxide
  synonyms: [carbonation, CO2]
  description: Air slowly neutralises the concrete from the surface inwards. Steel behind the
    carbonated front loses its protection.
  methods:
    high: [M_K01]
    low: [M_G03, M_N02]

- code: C_F03
  name: Salt or salty water (chlorides)
  synonyms: [sea water, marine, salt spray, coastal]
  description: Chlorides from sea water, spray or saline ground diffuse to the steel and start
    pitting corrosion.
  methods:
    high: [M_K03, M_K04]
    low: [M_C01, M_H05, M_K02]

- code: C_F04
  name: Sulphates in soil or water
  description: Sulphates react with the cement paste, which swells or turns soft, mostly at
    and below ground level.
  methods:
    high: [M_K05, M_N03]
    low: [M_H05, M_N02]

- code: C_F05
  name: Soft or acidic water
  description: Water that is low in lime or acidic dissolves the paste as it passes over or
    through the concrete.
  methods:
    high: [M_H05]
    low: [M_K01, M_N02, M_N10]

- code: C_F06
  name: Alkali-aggregate reaction
  synonyms: [ASR, AAR, alkali-silica reaction, concrete cancer]
  description: Reactive stone forms a gel with the cement's alkalis, which swells when wet and
    cracks the concrete from within.
  methods:
    high: [M_K06, M_N02, M_N04]
    low: [M_F02, M_N03]

- code: C_F07
  name: Plants and roots
  synonyms: [vegetation, trees]
  description: Roots open joints and cracks, block drains and hold moisture against the structure.
  methods:
    high: [M_A01]
    low: [M_A08]

- code: C_F08
  name: Animals and birds
  description: Burrows weaken fill, and nests and droppings block gaps and attack coatings.
  methods:
    high: [M_A01]
    low: [M_A03]

- code: C_F09
  name: Abrasion by waterborne sand
  description: Sand and gravel in fast water grind concrete away near the bed and the waterline.
  methods:
    high: [M_A05]
    low: [M_F07, M_H06]

- code: C_F10
  name: Delayed ettringite formation
  synonyms: [DEF]
  description: Concrete that passed about 70 °C while hardening swells years later where it
    is wet.
  methods:
    high: [M_N03, M_N04]
    low: [M_A09, M_K05, M_N02]

- code: C_F11
  name: Stress corrosion of prestressing steel
  synonyms: [hydrogen embrittlement]
  description: Susceptible wires under high stress crack in damp or hydrogen-rich surroundings, and
    break with little rust and no warning.
  methods:
    high: [M_N08]
    low: [M_A09, M_D02, M_E05, M_N07]

- code: C_G01
  name: Water from human activity
  description: Traffic spray, washing and leaking mains keep parts wet that rain would not reach.
  methods:
    high: [M_A07, M_G01]
    low: [M_A08, M_H05]

- code: C_G02
  name: De-icing salts
  synonyms: [road salt, deicer, gritting, brine, winter maintenance, chlorides]
  description: Road salt reaches the concrete in meltwater and spray, starts pitting corrosion
    and worsens frost damage.
  methods:
    high: [M_K03, M_K04]
    low: [M_A09, M_C01, M_K02]

- code: C_G03
  name: Exhaust and industrial gases
  description: Air rich in carbon dioxide and acid gases speeds up carbonation and the rusting
    of bare steel.
  methods:
    high: [M_K01]
    low: [M_K05, M_N03]

- code: C_G04
  name: Spilled fuel and chemicals
  description: Oils soften bitumen and rubber; acids and fertilisers attack concrete and steel.
  methods:
    high: [M_N03]
    low: [M_A09, M_H05, M_N09]

- code: C_G05
  name: Stray electric currents
  description: Direct current from railways or other installations dissolves steel quickly where
    it leaves the bars.
  methods:
    high: [M_C04]
    low: [M_C01]

- code: C_G06
  name: Contact between different metals
  synonyms: [galvanic corrosion, bimetallic corrosion]
  description: Where two metals touch in the wet, the less noble one corrodes faster.
  methods:
    high: [M_A02]
    low: [M_A09, M_C01]

- code: C_G07
  name: Sewage and effluent
  description: Foul water from outfalls or leaking sewers attacks the paste with acids and sulphates.
  methods:
    high: [M_H05]
    low: [M_A08, M_K05, M_N03]

- code: C_H01
  name: Drains not cleaned
  synonyms: [clogged scuppers, blocked gullies]
  description: Gullies and pipes have been left to block, so water finds other ways through
    the bridge.
  methods:
    high: [M_A07, M_A08]
    low: [M_A01, M_A09]

- code: C_H02
  name: Leaking joints not mended
  description: Failed seals have been left to drip road water on to beam ends, bearings and
    piers.
  methods:
    high: [M_A07]
    low: [M_A01, M_G01, M_K03]

- code: C_H03
  name: Worn waterproofing not renewed
  synonyms: [membrane]
  description: The membrane is past its life and lets salty water lie on the deck, unseen beneath
    the surfacing.
  methods:
    high: [M_B09, M_D05]
    low: [M_A07, M_E04, M_E08, M_G01]

- code: C_H04
  name: Bearings not serviced
  description: Bearings and their shelves have not been cleaned, greased or reset.
  methods:
    high: [M_F06]
    low: [M_A01, M_A09]

- code: C_H05
  name: Protective coatings not renewed
  synonyms: [paint]
  description: Paint on steel, or a coating on concrete, has worn through and no longer keeps
    water out.
  methods:
    high: [M_D03]
    low: [M_A01, M_A09, M_G02]

- code: C_H06
  name: Vegetation not cleared
  description: Growth has been left until it hides the structure and roots into it.
  methods:
    high: [M_A01]
    low: [M_A06]

- code: C_H07
  name: Channel and slopes not maintained
  description: Debris, shoals and small washouts have been left to grow.
  methods:
    high: [M_H01]
    low: [M_A01, M_A05, M_A06]

- code: C_H08
  name: Surfacing not maintained
  description: Cracks and holes left open let water in and make wheels hammer the deck and joints.
  methods:
    high: [M_F07]
    low: [M_A01, M_A09]

- code: C_H09
  name: Poor earlier repair
  description: A patch has debonded, or left salty concrete around it, where corrosion then
    speeds up.
  methods:
    high: [M_B01, M_B03]
    low: [M_A09, M_B05, M_C01, M_K03]

- code: C_H10
  name: Fixings not tightened
  description: Bolts that worked loose have been left to rattle, wear and break.
  methods:
    high: [M_B08]
    low: [M_B01]

- code: C_H11
  name: Deck and joints not swept
  description: Grit has been left to pack into joints and along kerbs.
  methods:
    high: [M_A01]
    low: [M_A09]

- code: C_I01
  name: Heavier or denser traffic
  synonyms: [more trucks, ADTT]
  description: Lorries are heavier or more frequent than when the bridge was designed.
  methods:
    high: [M_L04]
    low: [M_L03, M_L08]

- code: C_I02
  name: Added dead load
  synonyms: [overlay, extra asphalt]
  description: Overlays, heavier barriers or fill have been added without a check of capacity.
  methods:
    high: [M_B09, M_L08]
    low: [M_A09, M_E04, M_L05]

- code: C_I03
  name: Widening or changed lanes
  description: Wheels now run on edges or footways, or a new part restrains the old one.
  methods:
    high: [M_A09, M_L08]
    low: [M_F04]

- code: C_I04
  name: Supports no longer move as designed
  synonyms: [frozen bearings, seized bearings]
  description: A seized bearing or closed joint has turned a free end into a fixed one.
  methods:
    high: [M_F06]
    low: [M_L03, M_L05, M_L07]

- code: C_I05
  name: Changed river or catchment
  description: Dams, channel works or building upstream have changed the floods, the sediment
    or the line of the flow.
  methods:
    high: [M_H06]
    low: [M_A06, M_H01]

- code: C_I06
  name: Services added later
  synonyms: [utilities]
  description: Pipes and cables have been hung on or laid through the bridge without proper
    supports and seals.
  methods:
    high: [M_A09]
    low: [M_A01, M_E04]

- code: C_I07
  name: Requirements have risen
  description: The part met the rules of its day but not those for today's speeds, vehicles
    or users.
  methods:
    high: [M_A09]
    low: [M_F09, M_L08]
