# The catalogue as shipped is a model-labelled reconstruction: a language model wrote its entries
# and correlations, and no bridge engineer has checked them. The owner's engineers should review it.
# Its prices are placeholders.
format: bms-knowledge
version: 1
defects:
- code: A_A01
  name: Permanent deflection
  synonyms: [sag, sagging span, loss of camber, negative camber, drooping cantilever,
    dip in the deck]
  description: A span or cantilever sags with no traffic on it. Sight along the edge beam; a
    sag that grows between surveys is serious.
  treatment: structural
  causes:
    high: [C_A05, C_A06, C_A09, C_A16, C_B05, C_E04]
    low: [C_A02, C_A03, C_A08, C_B04, C_B13, C_D03, C_D04, C_I01, C_I02]
  methods:
    high: [M_F03, M_F04, M_L08]
    low: [M_A01, M_A09, M_F01, M_L01, M_L06]
  techniques:
    high: [R_A02, R_D04]
    low: [R_A03, R_A04, R_A05, R_A07, R_G09]

- code: A_A02
  name: Relative displacement of members
  synonyms: [misalignment, out of alignment, differential movement, shifted span, kink]
  description: Neighbouring spans, beams or supports have shifted against each other, seen as
    a step or kink in the kerb or railing.
  treatment: structural
  causes:
    high: [C_A01, C_A18, C_C01, C_C06, C_I04]
    low: [C_A04, C_A21, C_B01, C_C02, C_C03, C_D01, C_D02, C_E09]
  methods:
    high: [M_A01, M_F03, M_F04]
    low: [M_A09, M_F06, M_F09]
  techniques:
    high: [R_A01]
    low: [R_A03, R_A07, R_B02, R_E04]

- code: A_A03
  name: Tilted column or pier
  synonyms: [leaning pier, out of plumb, tilting bent, rotated pier, leaning column]
  description: A support leans out of plumb, which adds bending and uses up the bearings' travel.
    Find out whether it is still moving.
  treatment: structural
  causes:
    high: [C_A18, C_C02, C_C03, C_D02, C_I04]
    low: [C_A16, C_A19, C_A20, C_B01, C_B03, C_C01, C_C06, C_D01, C_D06]
  methods:
    high: [M_F04, M_F05]
    low: [M_A01, M_F06, M_H01, M_H02, M_L08]
  techniques:
    high: [R_A03, R_B02]
    low: [R_A01, R_A04, R_A07, R_A08, R_D03]

- code: A_A04
  name: Excessive vibration
  synonyms: [bouncing deck, sway, shaking, oscillation, excessive live load deflection]
  description: The deck bounces or sways enough to alarm users or loosen fittings. A change
    since the last visit suggests lost stiffness or support.
  treatment: structural
  causes:
    high: [C_A03, C_A16]
    low: [C_A01, C_A06, C_B15, C_C04, C_H08, C_I01]
  methods:
    high: [M_L02]
    low: [M_A01, M_L01, M_L03, M_L04]
  techniques:
    high: [R_A06]
    low: [R_A04, R_A07, R_D04, R_G03]

- code: A_A05
  name: Beams acting separately
  synonyms: [shear key failure, keyway leak, grout key, adjacent box beams,
    independent beam movement, broken tie rod]
  description: Precast beams deflect one by one under a lorry, with cracks and leaks along the
    keys between them. Each then carries more than its share.
  treatment: structural
  causes:
    high: [C_A12, C_B10, C_E11]
    low: [C_A08, C_B13, C_B14, C_D04, C_I01]
  methods:
    high: [M_A01, M_L01]
    low: [M_A07, M_F02, M_L03, M_L08]
  techniques:
    high: [R_A02, R_G04]
    low: [R_A04, R_A07, R_C09]

- code: A_A06
  name: Impact damage to a member
  synonyms: [collision damage, bridge strike, overheight hit, high load hit, girder hit, gouge,
    scrape, truck impact]
  description: A beam, soffit or pier is gouged or broken by a collision. Look for cut steel,
    and for cracks at the far side and at the supports.
  treatment: structural
  causes:
    high: [C_A28, C_D01, C_D02]
    low: [C_C03, C_C05]
  methods:
    high: [M_A01, M_A04, M_B01]
    low: [M_D02, M_E01, M_F01, M_F04, M_L08]
  techniques:
    high: [R_C02, R_D02]
    low: [R_A03, R_A08, R_C07, R_C11, R_D04, R_I01]

- code: A_A07
  name: Distress at a half-joint or hinge
  synonyms: [dapped end, halving joint, Gerber hinge, in-span hinge, ship lap, nib crack,
    corbel crack, ledge]
  description: Cracks run from the inner corner of a nib, often under a leaking joint. The steel
    that matters is hidden, and failure can be sudden.
  treatment: structural
  causes:
    high: [C_A12, C_A27, C_F03, C_G02, C_H02]
    low: [C_A01, C_B11, C_E11, C_I01, C_I04]
  methods:
    high: [M_A03, M_B06, M_C01, M_F01, M_K03, M_L08]
    low: [M_A01, M_A04, M_E05, M_E07, M_F02]
  techniques:
    high: [R_A03, R_A04, R_D12]
    low: [R_A02, R_A05, R_A07, R_F05]

- code: A_B01
  name: Scour at a foundation
  synonyms: [undermining, exposed footing, scour hole, exposed piles, channel degradation,
    streambed erosion, void under the footing]
  description: The bed has been washed away beside or beneath a footing or piles. A support
    can fail in one flood with no sign above water.
  treatment: structural
  causes:
    high: [C_A19, C_C02, C_E06, C_I05]
    low: [C_C05, C_D06, C_H07]
  methods:
    high: [M_A05, M_H01]
    low: [M_A01, M_E09, M_F03, M_H06]
  techniques:
    high: [R_A07, R_B01, R_B02, R_B09]
    low: [R_A04, R_B03, R_B13]

- code: A_B02
  name: Settlement of a foundation
  synonyms: [subsidence, sunken pier, differential settlement, footing settlement,
    abutment settlement]
  description: A pier or abutment has sunk, seen as a dip in the deck's line. In a continuous
    deck it redistributes the moments.
  treatment: structural
  causes:
    high: [C_A18, C_B03, C_C06, C_E09]
    low: [C_A02, C_A19, C_C01, C_C02, C_D06, C_E07, C_I02]
  methods:
    high: [M_F03, M_H02]
    low: [M_A01, M_E09, M_F04, M_H03]
  techniques:
    high: [R_B02, R_B03]
    low: [R_A01, R_A07, R_G09]

- code: A_B03
  name: Rotation or sliding of an abutment
  synonyms: [tipping abutment, leaning wing wall, bulging retaining wall, abutment movement,
    backwall rotation, tilted headwall]
  description: An abutment or wing wall leans or has moved forward, often closing the joint
    and pushing the bearings over.
  treatment: structural
  causes:
    high: [C_A18, C_A20, C_E07]
    low: [C_A24, C_B03, C_C01, C_C02, C_C03, C_D06, C_E09]
  methods:
    high: [M_F04, M_F05]
    low: [M_A01, M_F06, M_H02, M_H03, M_H04]
  techniques:
    high: [R_B02, R_B04]
    low: [R_A07, R_B11, R_F09]

- code: A_B04
  name: Settlement of the approach
  synonyms: [bump at the end of the bridge, approach slab settlement, run-on slab,
    transition slab, approach dip]
  description: The road dips just behind the abutment, or the approach slab has broken. The
    bump makes lorries strike the deck harder.
  treatment: maintenance
  causes:
    high: [C_B02, C_E09]
    low: [C_A18, C_A24, C_E05, C_E11, C_F08]
  methods:
    high: [M_A01, M_F03, M_F07]
    low: [M_E04, M_H02]
  techniques:
    high: [R_B05, R_G09]
    low: [R_B03, R_B11]

- code: A_B05
  name: Erosion of the embankment
  synonyms: [washout, slope erosion, bank erosion, gullying, rills, loss of fill,
    shoulder erosion]
  description: Run-off or the river has cut gullies in the slope, or washed fill from beside
    the abutment.
  treatment: maintenance
  causes:
    high: [C_A24, C_C02, C_E05]
    low: [C_B02, C_B19, C_E06, C_H01, C_H07]
  methods:
    high: [M_A01]
    low: [M_A06, M_A07, M_F04]
  techniques:
    high: [R_B06, R_H03]
    low: [R_B01, R_B07, R_B12]

- code: A_B06
  name: Slip of the embankment
  synonyms: [landslide, slope failure, slump, sloughing, slide]
  description: A mass of fill has moved, with cracks at the top and a bulge at the toe. It may
    load the abutment or its piles.
  treatment: structural
  causes:
    high: [C_A20, C_C03, C_E07]
    low: [C_B02, C_C01, C_C02, C_D06, C_E05]
  methods:
    high: [M_A01, M_H04]
    low: [M_A06, M_F04, M_H02, M_H03]
  techniques:
    high: [R_B04, R_B11]
    low: [R_A07, R_B06]

- code: A_B07
  name: Vegetation on or against the structure
  synonyms: [trees, brush, weeds, ivy, vines, roots, overgrown, shrubs, moss]
  description: Plants root in joints and on shelves, or hide parts from inspection.
  treatment: maintenance
  causes:
    high: [C_F07, C_H06]
    low: [C_E10, C_H11]
  methods:
    high: [M_A01]
    low: [M_A06]
  techniques:
    high: [R_B08]
    low: [R_C05]

- code: A_B08
  name: Waterway blocked by debris
  synonyms: [drift, driftwood, log jam, flood debris, channel obstruction, beaver dam,
    blocked culvert, trash]
  description: Trees or rubbish lodged in the opening raise the flood level and deepen the scour.
  treatment: maintenance
  causes:
    high: [C_C02, C_C05, C_H07]
    low: [C_A19, C_H06]
  methods:
    high: [M_A01]
    low: [M_A05, M_A06, M_H01]
  techniques:
    high: [R_B09]
    low: [R_B01]

- code: A_B09
  name: Silting of the waterway
  synonyms: [sediment, siltation, aggradation, sandbar, gravel bar, shoaling, deposition]
  description: Shoals reduce the opening, or turn the current against a support.
  treatment: maintenance
  causes:
    high: [C_E06, C_H07, C_I05]
    low: [C_A19, C_C02]
  methods:
    high: [M_A01, M_H01]
    low: [M_A06, M_H06]
  techniques:
    high: [R_B10]
    low: [R_B08]

- code: A_B10
  name: Animal burrows
  synonyms: [rodent holes, rabbit holes, badger sett, groundhog, gopher]
  description: Holes in the fill lead water in and can collapse beneath the road.
  treatment: maintenance
  causes:
    high: [C_F08]
    low: [C_H06, C_H07]
  methods:
    high: [M_A01]
    low: [M_A03, M_E04]
  techniques:
    high: [R_B12]
    low: [R_B06]

- code: A_B11
  name: Damaged slope or bed protection
  synonyms: [riprap, rip rap, revetment, gabion, slope paving, apron, rock armour,
    scour protection, countermeasure, invert]
  description: Paving, rock or gabions have slipped, broken or been undermined, leaving the
    soil open to erosion.
  treatment: maintenance
  causes:
    high: [C_C02, C_E06, C_H07]
    low: [C_A19, C_B02, C_C05, C_D05, C_E05, C_F07]
  methods:
    high: [M_A01]
    low: [M_A05, M_A06, M_H01]
  techniques:
    high: [R_B01, R_B07]
    low: [R_B06]

- code: A_B12
  name: Deteriorated pile
  synonyms: [piling, pile bent, necking, hourglassing, splash zone, pile jacket]
  description: A pile has lost concrete or section, usually at the waterline or the bed. Marine
    growth may hide it.
  treatment: structural
  causes:
    high: [C_B03, C_F03, C_F09]
    low: [C_A15, C_C05, C_D02, C_E02, C_F01, C_F04]
  methods:
    high: [M_A05]
    low: [M_A01, M_B01, M_B05, M_E09, M_K03]
  techniques:
    high: [R_B13]
    low: [R_A04, R_A07, R_B02, R_D06]

- code: A_B13
  name: Seepage through an abutment or wall
  synonyms: [weeping wall, leaking abutment, wet wall, backwall leak, loss of backfill, piping]
  description: Water comes through cracks and joints from the fill behind. If it is cloudy,
    it is carrying soil away.
  treatment: maintenance
  causes:
    high: [C_A24, C_B10, C_E07]
    low: [C_A25, C_B19, C_G01, C_H01]
  methods:
    high: [M_A01, M_A07]
    low: [M_G01, M_H03, M_H05]
  techniques:
    high: [R_B11, R_H07]
    low: [R_C03, R_C10]

- code: A_C01
  name: Rust stain
  synonyms: [rust staining, rust streak, rust spot, brown stain, rust bleed]
  description: Brown streaks or spots on the concrete, often the first sign that bars are corroding.
    Rule out tie wire, pyrite and run-off from steel fittings.
  treatment: maintenance
  causes:
    high: [C_A14, C_A26, C_B09, C_B11, C_F01, C_F02, C_F03, C_G01, C_G02, C_G03, C_H05, C_H09]
    low: [C_A11, C_A13, C_A15, C_A23, C_A25, C_A27, C_B04, C_B06, C_B07, C_B10, C_B14, C_B17,
      C_B20, C_B21, C_B22, C_B23, C_B24, C_E02, C_E03, C_F05, C_G04, C_G05, C_G06, C_G07, C_H01,
      C_H02, C_H03]
  methods:
    high: [M_A01, M_K01]
    low: [M_A02, M_A04, M_B01, M_B06, M_C01, M_C02, M_C03, M_D01, M_K02, M_K03, M_K04]
  techniques:
    high: [R_C02, R_D01, R_D02]
    low: [R_C01, R_C04, R_C06, R_D03, R_D06, R_D07, R_D08, R_D09]

- code: A_C02
  name: Efflorescence or damp patch
  synonyms: [leaching, white deposit, dampness, wet patch, water stain, moisture, saturation,
    soffit leak, discolouration]
  description: White deposits or dark areas show that water passes through or over the concrete.
    Under a deck they point to failed waterproofing.
  treatment: maintenance
  causes:
    high: [C_B10, C_B17, C_F01, C_F05, C_H02, C_H03]
    low: [C_A25, C_A26, C_E07, C_G01]
  methods:
    high: [M_A01, M_G01]
    low: [M_A02, M_A07, M_E08, M_K03, M_N03]
  techniques:
    high: [R_C01, R_G06, R_G07]
    low: [R_C04, R_C05, R_G05, R_H03, R_H06]

- code: A_C03
  name: Stalactites, crusts or gel
  synonyms: [exudation, encrustation, calcite, lime deposit, leachate, heavy efflorescence,
    silica gel]
  description: Lime hangs from cracks after long leaching, or gel oozes from them where the
    concrete is swelling.
  treatment: maintenance
  causes:
    high: [C_F05, C_F06, C_H03]
    low: [C_B08, C_B10, C_B17, C_F01, C_F10]
  methods:
    high: [M_A01, M_N03]
    low: [M_G01, M_K06, M_N02]
  techniques:
    high: [R_C01, R_G06]
    low: [R_C03, R_C05, R_G07]

- code: A_C04
  name: Scaling or disintegration
  synonyms: [freeze-thaw damage, frost damage, crumbling, flaking, exposed aggregate,
    weathering, punky concrete, rotten concrete, D-cracking]
  description: The surface flakes or crumbles and the stones stand out. The cover thins, so
    corrosion comes sooner.
  treatment: maintenance
  causes:
    high: [C_A15, C_B06, C_E02, C_G02]
    low: [C_A23, C_B08, C_B09, C_F01, C_F04]
  methods:
    high: [M_A01, M_N05]
    low: [M_B01, M_B02, M_B03, M_E01, M_K07, M_N01, M_N02]
  techniques:
    high: [R_C02, R_C07]
    low: [R_C04, R_C06, R_C08, R_G04]

- code: A_C05
  name: Honeycombing or voids
  synonyms: [honeycomb, rock pocket, bug holes, blowholes, poor consolidation, cavity]
  description: Coarse stone with no mortar between, or hollows, dating from the pour. They give
    water a short way to the bars.
  treatment: maintenance
  causes:
    high: [C_A13, C_B04, C_B09]
    low: [C_B06, C_B10]
  methods:
    high: [M_A01, M_E01]
    low: [M_B01, M_B05, M_E02, M_E03, M_G03, M_N10]
  techniques:
    high: [R_C07, R_C10]
    low: [R_C02, R_C08]

- code: A_C06
  name: Segregation or cold joint
  synonyms: [construction joint, pour line, lift line, day joint, laitance]
  description: Bands of differing texture, or a line where one layer set before the next was
    placed.
  treatment: maintenance
  causes:
    high: [C_B06, C_B09, C_B10]
    low: [C_A13, C_B04, C_B24]
  methods:
    high: [M_A01, M_B05]
    low: [M_B02, M_E01, M_N02, M_N10]
  techniques:
    high: [R_C07, R_C10]
    low: [R_C02, R_C03, R_C06]

- code: A_C07
  name: Delamination or spalling
  synonyms: [spall, deck spall, delam, hollow area, drummy, unsound concrete, loose concrete,
    falling concrete, chipped concrete, loss of cover]
  description: The cover has split from the bars and sounds hollow, or has fallen. The hollow
    area is usually larger than what is seen, and pieces may drop.
  treatment: structural
  causes:
    high: [C_A14, C_B11, C_D03, C_F02, C_F03, C_G02, C_H02]
    low: [C_A15, C_A24, C_A26, C_B07, C_B09, C_D01, C_E02, C_F01, C_H03]
  methods:
    high: [M_A01, M_B01, M_E02]
    low: [M_A04, M_B05, M_C01, M_D01, M_E04, M_E08, M_K01, M_K03]
  techniques:
    high: [R_C02, R_C11, R_D01]
    low: [R_C07, R_C08, R_D02, R_D03, R_D06, R_D13, R_F02, R_G04, R_H03]

- code: A_C08
  name: Crushed concrete
  synonyms: [crushing, compression failure, splintering]
  description: 'Concrete splinters and flakes where it is most compressed: at a support, a hinge
    or the top of a span. Treat it as near failure until shown otherwise.'
  treatment: structural
  causes:
    high: [C_A08, C_A12, C_D04, C_I04]
    low: [C_A02, C_A03, C_B06, C_B13, C_B15, C_C01, C_D01, C_I01, C_I02]
  methods:
    high: [M_A01, M_L08, M_N01]
    low: [M_B01, M_B02, M_E01, M_L03]
  techniques:
    high: [R_A03, R_A04, R_D03]
    low: [R_A05, R_A08, R_C02, R_C11]

- code: A_C09
  name: Map cracking
  synonyms: [pattern cracking, crazing, craze cracks, random cracking, ASR,
    alkali-silica reaction, shrinkage cracks, spider web cracks]
  description: A network of cracks. Fine, shallow crazing is harmless; deep cracks with gel
    or swelling mean a reaction within the concrete.
  treatment: structural
  causes:
    high: [C_B08, C_B24, C_F06, C_F10]
    low: [C_B06, C_B09, C_B12, C_D03, C_E02, C_E03, C_F04]
  methods:
    high: [M_A01, M_F01, M_N02]
    low: [M_B05, M_E01, M_F02, M_K06, M_N03, M_N04]
  techniques:
    high: [R_C04, R_C06]
    low: [R_A05, R_C02, R_C05, R_D03]

- code: A_C10
  name: Longitudinal crack
  synonyms: [lengthwise crack, splitting crack, horizontal crack, crack along a duct]
  description: A crack along the member, over a duct, between pours or from transverse bending.
    Along a tendon it can mean corroding strands, so examine them before any sealing. In a column
    it can mean splitting under load.
  treatment: structural
  causes:
    high: [C_A11, C_A12, C_B14, C_E03, C_F03, C_G02]
    low: [C_A08, C_B10, C_B12, C_B13, C_E01, C_F06, C_F11, C_H03, C_I03]
  methods:
    high: [M_A01, M_A03, M_B06, M_D02, M_F01]
    low: [M_A04, M_B05, M_C01, M_E01, M_E04, M_F02, M_K03, M_L08]
  techniques:
    high: [R_A07, R_D05]
    low: [R_A04, R_C03, R_C05, R_C09, R_D04, R_D11]

- code: A_C11
  name: Transverse crack
  synonyms: [flexural crack, flexure crack, bending crack, tension crack, hairline crack,
    midspan crack, deck crack]
  description: A crack across the member, widest at the tension face. Fine ones are normal in
    reinforced concrete; wide or growing ones, or any in prestressed concrete, are not.
  treatment: structural
  causes:
    high: [C_A03, C_A09, C_D04, C_E03, C_I01]
    low: [C_A02, C_A04, C_A06, C_A07, C_A11, C_A18, C_B05, C_B11, C_B12, C_E01, C_I02, C_I04]
  methods:
    high: [M_A01, M_F01, M_F02]
    low: [M_A04, M_D01, M_E01, M_L01, M_L03, M_L08]
  techniques:
    high: [R_C03, R_D04]
    low: [R_A02, R_A04, R_A07, R_C05, R_D03]

- code: A_C12
  name: Diagonal crack
  synonyms: [shear crack, inclined crack, web crack, torsion crack, 45 degree crack,
    diagonal tension]
  description: An inclined crack in a web or near a support, from shear or torsion, or because
    links have corroded. Failure can come with little warning, so have it assessed promptly.
  treatment: structural
  causes:
    high: [C_A03, C_A10, C_D04, C_I01]
    low: [C_A01, C_A02, C_A06, C_A08, C_A14, C_A18, C_B11, C_C01, C_C06, C_F03, C_G02, C_H02,
      C_I02]
  methods:
    high: [M_A01, M_B06, M_F01, M_L08]
    low: [M_A04, M_B07, M_C01, M_D01, M_E04, M_E05, M_F02, M_L03]
  techniques:
    high: [R_A04, R_D12]
    low: [R_A02, R_A03, R_A07, R_C03, R_D02, R_D03, R_D04]

- code: A_C13
  name: Crack over or under a bar
  synonyms: [corrosion crack, crack along rebar, rust crack, plastic settlement crack]
  description: A straight crack that follows a bar, usually opened by rust. Its width is a measure
    of the corrosion. One present since casting comes from settling concrete.
  treatment: structural
  causes:
    high: [C_A14, C_B11, C_B24, C_F02, C_F03, C_G02]
    low: [C_A11, C_B06, C_B07, C_B09, C_E03, C_F01]
  methods:
    high: [M_A01, M_C01, M_D01, M_F01]
    low: [M_B01, M_B06, M_C02, M_F02, M_K01, M_K03]
  techniques:
    high: [R_C02, R_D01]
    low: [R_C04, R_C05, R_D02, R_D06, R_D07]

- code: A_C14
  name: Abrasion or erosion of concrete
  synonyms: [wear, worn concrete, cavitation, ice damage, worn invert]
  description: Water, ice or wheels have worn the surface smooth or hollow.
  treatment: maintenance
  causes:
    high: [C_C05, C_E11, C_F09]
    low: [C_A15, C_B06, C_D08, C_E06]
  methods:
    high: [M_A01, M_F07]
    low: [M_A05, M_B02, M_D01]
  techniques:
    high: [R_C02, R_C07]
    low: [R_B13, R_C08, R_G04, R_G05]

- code: A_C15
  name: Chemical attack
  synonyms: [sulphate attack, acid attack, thaumasite, soft concrete]
  description: The paste is soft, sandy or swollen where it meets soil, effluent or a spill.
  treatment: structural
  causes:
    high: [C_F04, C_F05, C_G04, C_G07]
    low: [C_A15, C_B06, C_G03]
  methods:
    high: [M_H05, M_K05, M_N03]
    low: [M_A01, M_B02, M_B05, M_K01, M_N02]
  techniques:
    high: [R_C02, R_C06]
    low: [R_C08, R_D03]

- code: A_C16
  name: Fire damage
  synonyms: [burnt, scorched, heat damage, smoke, soot, charred]
  description: Soot, pink or buff concrete and spalled corners. Strength is lost deeper than
    the visible damage, and prestressing steel suffers first.
  treatment: structural
  causes:
    high: [C_D03]
    low: [C_D05]
  methods:
    high: [M_A01, M_B01, M_N02]
    low: [M_B02, M_E01, M_F03, M_N01, M_N07]
  techniques:
    high: [R_C02, R_C08]
    low: [R_A04, R_A08, R_C01, R_C11, R_D02, R_D04]

- code: A_C17
  name: Pop-outs
  synonyms: [popout, pock marks, surface pits]
  description: Small conical pits, each with a broken stone at the bottom. They matter little
    unless they are many.
  treatment: maintenance
  causes:
    high: [C_B08, C_E02]
    low: [C_B23, C_F06]
  methods:
    high: [M_A01]
    low: [M_N02, M_N05]
  techniques:
    high: [R_C07]
    low: [R_C04, R_C06]

- code: A_C18
  name: Failed earlier repair
  synonyms: [failed patch, patched area, unsound patch, debonded patch, ring anode, halo effect,
    previous repair]
  description: A patch is cracked or hollow, or new damage rings it.
  treatment: maintenance
  causes:
    high: [C_H09]
    low: [C_B22, C_E01, C_E02, C_E03, C_F03, C_G02]
  methods:
    high: [M_A01, M_B01, M_B03]
    low: [M_C01, M_E08, M_K03]
  techniques:
    high: [R_C02, R_C07, R_D01]
    low: [R_C11, R_D06, R_D13]

- code: A_C19
  name: Graffiti or soiling
  synonyms: [tagging, spray paint, vandalism, bird droppings, guano, pigeons, dirt]
  description: Paint, soot or droppings cover the surface and can hide cracks.
  treatment: maintenance
  causes:
    high: [C_D05, C_F08]
    low: [C_E10, C_G03]
  methods:
    high: [M_A01]
    low: [M_A02]
  techniques:
    high: [R_C01, R_C12]
    low: [R_C06]

- code: A_C20
  name: Worn or peeling concrete coating
  synonyms: [sealer failure, peeling paint on concrete, flaking coating, blistered coating]
  description: A protective coating has blistered, cracked or worn away, and may now trap water.
  treatment: maintenance
  causes:
    high: [C_E08, C_H05]
    low: [C_B22, C_E02, C_F01]
  methods:
    high: [M_A01, M_B03]
    low: [M_G01, M_G02]
  techniques:
    high: [R_C06]
    low: [R_C01, R_C04]

- code: A_C21
  name: Punching cracks in a slab
  synonyms: [punch-through, punching shear, hole in the deck, deck failure, full-depth hole]
  description: A close grid or ring of cracks under a wheel track or around a column, often
    leaking. A hole can follow.
  treatment: structural
  causes:
    high: [C_A10, C_D04, C_E11]
    low: [C_A16, C_A17, C_B06, C_H03, C_H08, C_I01]
  methods:
    high: [M_A01, M_F01, M_L08]
    low: [M_B01, M_B09, M_E02, M_E04, M_L01]
  techniques:
    high: [R_A04, R_D02, R_D12]
    low: [R_A05, R_A07, R_D04, R_G04]

- code: A_C22
  name: Crack at a prestressing anchorage
  synonyms: [bursting crack, end zone crack, anchor block crack, end block crack,
    beam end crack]
  description: Cracks spread from an anchor block or coupler, along the tendon or across the
    member behind it.
  treatment: structural
  causes:
    high: [C_A12, C_B13]
    low: [C_A07, C_A17, C_B09, C_B11, C_E01]
  methods:
    high: [M_A01, M_F01]
    low: [M_E03, M_F02, M_L03, M_L08]
  techniques:
    high: [R_C03, R_D12]
    low: [R_A02, R_C05, R_C09]

- code: A_C23
  name: Vertical crack in a wall
  synonyms: [abutment crack, wing wall crack, backwall crack, stem crack, breastwall crack,
    thermal crack, pier crack, headwall crack]
  description: Regularly spaced cracks rise from the base of an abutment, wall or parapet. They
    are mostly from early restraint; one that widens upwards suggests settlement.
  treatment: maintenance
  causes:
    high: [C_A11, C_B12, C_E03]
    low: [C_A18, C_B06, C_E01, C_E09]
  methods:
    high: [M_A01, M_F01]
    low: [M_F02, M_F03]
  techniques:
    high: [R_C05]
    low: [R_A07, R_C03, R_C09]

- code: A_D01
  name: Exposed bar
  synonyms: [exposed rebar, rebar, exposed reinforcement, exposed stirrup, exposed link,
    exposed steel, low cover, shallow cover, visible mesh]
  description: Reinforcement can be seen, because cover was never there or has been lost. Note
    whether it is a main bar or a link, and whether it has rusted.
  treatment: maintenance
  causes:
    high: [C_A14, C_B04, C_B11, C_D01]
    low: [C_A13, C_B09, C_D03, C_D07, C_E02, C_F02, C_F03, C_F09, C_G02]
  methods:
    high: [M_A01, M_D01]
    low: [M_A02, M_A04, M_B01, M_B07, M_K01]
  techniques:
    high: [R_D01, R_D09]
    low: [R_C02, R_C07, R_C08, R_D03]

- code: A_D02
  name: Exposed duct
  synonyms: [exposed sheath, exposed post-tensioning duct]
  description: A tendon's sheath can be seen. Check whether it is holed and whether the grout
    within is complete.
  treatment: structural
  causes:
    high: [C_A13, C_B11, C_D01]
    low: [C_A14, C_B04, C_B09, C_D07]
  methods:
    high: [M_A01, M_A03]
    low: [M_A04, M_B01, M_E04, M_G04]
  techniques:
    high: [R_C02, R_D09]
    low: [R_C08, R_D05]

- code: A_D03
  name: Exposed tendon
  synonyms: [exposed strand, exposed prestressing, exposed wire]
  description: Prestressing steel is open to the air. Thin, highly stressed wires tolerate very
    little corrosion.
  treatment: structural
  causes:
    high: [C_B11, C_B14, C_D01]
    low: [C_A14, C_D03, C_D07, C_F03, C_G02]
  methods:
    high: [M_A01, M_A04]
    low: [M_A03, M_B06, M_D02, M_L08]
  techniques:
    high: [R_D01, R_D05]
    low: [R_A02, R_D09, R_D11]

- code: A_D04
  name: Corroded bar
  synonyms: [corroded rebar, rusty rebar, rusted reinforcement, corroded stirrup, corroded link,
    rebar corrosion, pitting]
  description: A bar carries rust that is more than a film. Carbonation rusts it evenly; chlorides
    dig pits, which may not crack the cover.
  treatment: structural
  causes:
    high: [C_A14, C_A26, C_B07, C_B09, C_B11, C_F01, C_F02, C_F03, C_G02, C_H02, C_H03]
    low: [C_A11, C_A15, C_A23, C_A25, C_B06, C_B10, C_B17, C_E02, C_G01, C_G03, C_G05, C_G06,
      C_H01, C_H09]
  methods:
    high: [M_A01, M_B06, M_C01, M_C02]
    low: [M_B01, M_B07, M_C03, M_C04, M_C05, M_D01, M_K01, M_K03, M_K04, M_N06]
  techniques:
    high: [R_D01, R_D06]
    low: [R_C02, R_D02, R_D03, R_D07, R_D08, R_D09, R_D13]

- code: A_D05
  name: Bar with reduced cross-section
  synonyms: [section loss, loss of section, rebar section loss, stirrup section loss,
    thinned bar, reduced diameter, necked bar, wastage]
  description: Corrosion has measurably thinned a bar, so the member is weaker and less ductile.
    Measure the least diameter after cleaning.
  treatment: structural
  causes:
    high: [C_A14, C_A26, C_B07, C_B09, C_B11, C_F01, C_F03, C_G01, C_G02, C_G05, C_H02, C_H03]
    low: [C_A11, C_A15, C_A25, C_A27, C_B06, C_B10, C_B17, C_F02, C_G03, C_G06, C_H01, C_H09]
  methods:
    high: [M_B06, M_B07, M_L08]
    low: [M_A01, M_C01, M_C02, M_D02, M_E07, M_K03, M_N07]
  techniques:
    high: [R_D02, R_D03]
    low: [R_A04, R_A05, R_D01, R_D04, R_D06, R_D09]

- code: A_D06
  name: Broken bar
  synonyms: [broken rebar, severed rebar, fractured bar, snapped bar, broken stirrup,
    broken link, cut bar, rusted through]
  description: A bar has parted. Its neighbours carry more load and have usually met the same
    cause.
  treatment: structural
  causes:
    high: [C_A17, C_D01, C_D07, C_E11, C_F03, C_G02]
    low: [C_A09, C_B22, C_C01, C_D04, C_G05]
  methods:
    high: [M_A01, M_B06, M_N08]
    low: [M_D02, M_E07, M_L08, M_N07]
  techniques:
    high: [R_D02]
    low: [R_A03, R_A04, R_A05, R_A07, R_D03, R_D04]

- code: A_D07
  name: Broken tendon or wires
  synonyms: [broken strand, severed strand, snapped wire, ruptured tendon, wire break,
    broken cable]
  description: Prestressing steel has parted. Grout can anchor it again nearby, so the member
    may look sound until little strength is left.
  treatment: structural
  causes:
    high: [C_B14, C_D01, C_F03, C_F11, C_G02]
    low: [C_A17, C_B13, C_B22, C_D07, C_E11, C_G05, C_H03]
  methods:
    high: [M_B06, M_D02, M_E05, M_L08]
    low: [M_A01, M_A03, M_E07, M_L06, M_N08]
  techniques:
    high: [R_A02, R_A04, R_D11]
    low: [R_A03, R_A05, R_A07, R_A08, R_D04]

- code: A_D08
  name: Poorly grouted duct
  synonyms: [grout void, ungrouted duct, soft grout, post-tensioning void]
  description: A duct holds voids, water or soft grout, most often at high points and anchorages.
  treatment: structural
  causes:
    high: [C_B14]
    low: [C_A13, C_B11, C_B22]
  methods:
    high: [M_A03, M_E03, M_G04]
    low: [M_B06, M_E02, M_E07]
  techniques:
    high: [R_D05]
    low: [R_A07, R_D11]

- code: A_D09
  name: Faulty sealing of an anchorage
  synonyms: [pour-back, anchor cap, grout cap, anchorage pocket]
  description: The cap or mortar plug is cracked, loose or missing, which gives water a way
    into the tendon.
  treatment: maintenance
  causes:
    high: [C_B14]
    low: [C_A26, C_B09, C_E02, C_E03, C_H02, C_H09]
  methods:
    high: [M_A01, M_B01]
    low: [M_A03, M_A07, M_G04]
  techniques:
    high: [R_D10]
    low: [R_D05, R_H03]

- code: A_D10
  name: Corroded anchorage
  synonyms: [rusty anchor head, post-tensioning anchor corrosion, rusted wedges]
  description: The anchor head, wedges or plate are rusting, usually below a leaking joint.
  treatment: structural
  causes:
    high: [C_A26, C_B14, C_G02, C_H02]
    low: [C_A27, C_F01, C_F03]
  methods:
    high: [M_A01, M_A03, M_B06]
    low: [M_C01, M_E06, M_K03]
  techniques:
    high: [R_D10, R_D11]
    low: [R_A02, R_D05, R_F05]

- code: A_D11
  name: Corroded tendon
  synonyms: [corroded strand, rusty strand, strand section loss, prestressing corrosion,
    corroded cable]
  description: Wires or strands are pitted or rusted, within a duct or at the end of a pretensioned
    beam.
  treatment: structural
  causes:
    high: [C_B14, C_F03, C_F11, C_G02, C_H02, C_H03]
    low: [C_A14, C_B07, C_F01, C_G05]
  methods:
    high: [M_A03, M_B06, M_D02, M_L08]
    low: [M_E05, M_E07, M_G04, M_K03, M_L06, M_N08]
  techniques:
    high: [R_D05, R_D11]
    low: [R_A02, R_A04, R_A05, R_A07]

- code: A_D12
  name: Buckled bars or opened links
  synonyms: [buckled rebar, open stirrups, failed ties, failed hoops, loss of confinement]
  description: Main bars bow out of a column or compression zone between links that have failed.
    The core is no longer confined.
  treatment: structural
  causes:
    high: [C_A12, C_C01, C_D04]
    low: [C_A10, C_B11, C_D01, C_D02, C_D03]
  methods:
    high: [M_A01]
    low: [M_D01, M_F05, M_L08]
  techniques:
    high: [R_A03, R_D03]
    low: [R_A04, R_A07, R_A08, R_D02]

- code: A_D13
  name: Debonded strengthening
  synonyms: [FRP, CFRP, carbon fibre wrap, plate bonding, peeling wrap]
  description: A bonded plate or carbon fibre strip sounds hollow or lifts at its end, and no
    longer shares the load.
  treatment: structural
  causes:
    high: [C_A12, C_D03, C_H09]
    low: [C_B22, C_D01, C_E08, C_E11, C_F01]
  methods:
    high: [M_B01, M_E08]
    low: [M_A01, M_B03, M_L03]
  techniques:
    high: [R_D04]
    low: [R_A04, R_A07, R_C03]

- code: A_E01
  name: Bearing obstructed by debris
  synonyms: [dirty bearing, debris on the bridge seat, debris on the bearing shelf,
    buried bearing, debris on the pier cap]
  description: Dirt, rubble or forgotten formwork stops the bearing from moving and keeps it
    wet.
  treatment: maintenance
  causes:
    high: [C_E10, C_H04]
    low: [C_A27, C_F08, C_H02]
  methods:
    high: [M_A01]
    low: [M_A03, M_A04, M_F06]
  techniques:
    high: [R_E01]
    low: [R_E09, R_F02]

- code: A_E02
  name: Bearing obstructed by rust
  synonyms: [frozen bearing, seized bearing, locked bearing, pack rust, stuck bearing]
  description: Rust has locked the sliding or rolling faces, so temperature forces go into the
    pier and deck.
  treatment: maintenance
  causes:
    high: [C_F01, C_H02, C_H04, C_H05]
    low: [C_A21, C_A26, C_B21, C_F03, C_G02]
  methods:
    high: [M_A01, M_F06]
    low: [M_A03, M_A04, M_L07]
  techniques:
    high: [R_E02, R_E03]
    low: [R_E05, R_F02]

- code: A_E03
  name: Broken guide or retainer
  synonyms: [keeper bar, keeper plate, guide bar, shear block, restrainer]
  description: A bar or guide that holds the bearing on its path is bent or broken.
  treatment: maintenance
  causes:
    high: [C_A21, C_B15, C_C01]
    low: [C_A01, C_A04, C_D01, C_E11, C_I04]
  methods:
    high: [M_A01]
    low: [M_D04, M_F06, M_F09]
  techniques:
    high: [R_E08]
    low: [R_E04, R_E05]

- code: A_E04
  name: Cracked roller
  synonyms: [cracked rocker, split roller]
  description: A roller or rocker has a crack. Hardened steel can split without further warning.
  treatment: structural
  causes:
    high: [C_A21, C_B22, C_E11]
    low: [C_A17, C_B15, C_D04, C_I01]
  methods:
    high: [M_A01, M_D04]
    low: [M_E06, M_N08]
  techniques:
    high: [R_E05]
    low: [R_A03, R_A07]

- code: A_E05
  name: Failed roller or rocker
  synonyms: [tipped rocker, over-rotated rocker, tilted rocker, skewed roller, roller nest]
  description: A roller has split, skewed or run off its plate, or a rocker has tipped. The
    deck may drop.
  treatment: structural
  causes:
    high: [C_A04, C_A21, C_B15]
    low: [C_A05, C_B22, C_C01, C_D04, C_H04]
  methods:
    high: [M_A01]
    low: [M_F03, M_F06, M_N08]
  techniques:
    high: [R_A03, R_E05]
    low: [R_A04, R_A07, R_E04]

- code: A_E06
  name: Corrosion of a bearing
  synonyms: [rusty bearing, corroded bearing, bearing paint failure]
  description: The steel parts are rusting, although the bearing still moves.
  treatment: maintenance
  causes:
    high: [C_F01, C_F03, C_G02, C_H04]
    low: [C_A26, C_H02, C_H05]
  methods:
    high: [M_A01]
    low: [M_A04, M_D03, M_E06]
  techniques:
    high: [R_E02]
    low: [R_E05, R_E09, R_F02]

- code: A_E07
  name: Deteriorated base plate or pot
  synonyms: [masonry plate, sole plate, bearing plate, pot bearing]
  description: The plate is bent or eaten away, or the pot is cracked or losing its elastomer.
  treatment: maintenance
  causes:
    high: [C_B15, C_F01, C_H02, C_H04]
    low: [C_A21, C_A26, C_B21, C_B22, C_F03, C_G02, C_G06, C_H05]
  methods:
    high: [M_A01, M_F09]
    low: [M_A03, M_D04, M_E06]
  techniques:
    high: [R_E02, R_E05]
    low: [R_E04, R_E07]

- code: A_E08
  name: Loose or failed anchor bolts or pins of a bearing
  synonyms: [anchor bolt, anchor rod, sheared bolt, holding-down bolt, missing nut,
    bent anchor bolt, pintle]
  description: Fixings have loosened, sheared or pulled out, so the bearing no longer holds
    the deck in place.
  treatment: maintenance
  causes:
    high: [C_A21, C_B15, C_H10, C_I04]
    low: [C_A26, C_B20, C_B22, C_C01, C_F01, C_F03, C_G02, C_G06, C_H02, C_H05]
  methods:
    high: [M_A01, M_B08]
    low: [M_B01, M_E06, M_N08]
  techniques:
    high: [R_E06]
    low: [R_E05, R_E07]

- code: A_E09
  name: Crushed lead or sheet bearing
  synonyms: [lead plate, felt bearing, tar paper, extruded sheet]
  description: An old sheet of lead or felt has been squeezed out, and concrete may bear on
    concrete.
  treatment: structural
  causes:
    high: [C_A21, C_E04]
    low: [C_B15, C_E08, C_I01, C_I02]
  methods:
    high: [M_A01]
    low: [M_F03, M_F09]
  techniques:
    high: [R_E05]
    low: [R_A07]

- code: A_E10
  name: Bulging or distorted elastomer
  synonyms: [bulging pad, neoprene pad, elastomeric bearing, rubber bearing, bearing pad]
  description: A rubber bearing bulges unevenly or stays sheared over at mean temperature.
  treatment: structural
  causes:
    high: [C_A05, C_A21, C_E04]
    low: [C_A04, C_B15, C_B22, C_G04, C_I02]
  methods:
    high: [M_A01, M_F09]
    low: [M_B10, M_F06]
  techniques:
    high: [R_E04]
    low: [R_A07, R_E05]

- code: A_E11
  name: Split or crushed elastomer
  synonyms: [torn pad, split neoprene, cracked elastomeric pad, delaminated bearing pad]
  description: The rubber is torn or has parted from its plates, which may be exposed.
  treatment: structural
  causes:
    high: [C_A21, C_B22, C_E08]
    low: [C_B15, C_D03, C_D04, C_G04, C_I01]
  methods:
    high: [M_A01]
    low: [M_B10, M_F09, M_L05]
  techniques:
    high: [R_E05]
    low: [R_A07, R_E04]

- code: A_E12
  name: Displaced bearing
  synonyms: [walking pad, misaligned bearing, shifted bearing, overextended bearing,
    out of position]
  description: The bearing has walked from its place or reached the end of its travel. Record
    the temperature with the position.
  treatment: structural
  causes:
    high: [C_A04, C_A05, C_B15]
    low: [C_A20, C_A21, C_B01, C_C01, C_D01, C_E01]
  methods:
    high: [M_A01, M_F06]
    low: [M_F04, M_F09, M_L07]
  techniques:
    high: [R_E04]
    low: [R_A01, R_A07, R_E05, R_E08]

- code: A_E13
  name: Failed bearing seat
  synonyms: [pedestal, plinth, bridge seat, beam seat, loss of bearing area, grout pad,
    bedding mortar, spalled seat, pier cap spall, bent cap]
  description: The plinth, bedding or shelf edge is cracked or breaking away, so the deck is
    losing its support.
  treatment: structural
  causes:
    high: [C_A12, C_B15, C_I04]
    low: [C_B01, C_B09, C_C01, C_D04, C_E02, C_G02, C_H02]
  methods:
    high: [M_A01, M_B01]
    low: [M_D01, M_E01, M_F01, M_L08]
  techniques:
    high: [R_E07]
    low: [R_A03, R_C02, R_C07, R_D12]

- code: A_E14
  name: Water standing at a bearing
  synonyms: [wet bridge seat, ponding on the bearing shelf, ponding on the pier cap]
  description: The shelf holds water, which attacks both the bearing and the concrete.
  treatment: maintenance
  causes:
    high: [C_A23, C_A26, C_H02]
    low: [C_A24, C_H01, C_H04]
  methods:
    high: [M_A01, M_A07]
    low: [M_G01]
  techniques:
    high: [R_E09, R_F02]
    low: [R_E01, R_H03]

- code: A_E15
  name: Worn sliding surface
  synonyms: [PTFE, Teflon, slide plate, bronze plate]
  description: The low-friction sheet is thin or squeezed out, or its steel counterface is scored.
    Friction rises.
  treatment: maintenance
  causes:
    high: [C_E11, C_H04]
    low: [C_A21, C_B15, C_E01, C_E10]
  methods:
    high: [M_A01, M_F09]
    low: [M_A03, M_F06]
  techniques:
    high: [R_E03]
    low: [R_E05]

- code: A_E16
  name: Loss of contact at a bearing
  synonyms: [uplift, lift-off, floating bearing, gap under a bearing, knocking]
  description: A gap shows, or the bearing knocks under traffic. Its neighbours carry its load.
  treatment: structural
  causes:
    high: [C_A01, C_B15]
    low: [C_A08, C_A18, C_B01, C_C06, C_E09]
  methods:
    high: [M_A01, M_F09, M_L05]
    low: [M_F03, M_L02]
  techniques:
    high: [R_E04]
    low: [R_A01, R_A07, R_E05]

- code: A_F01
  name: Step at a joint
  synonyms: [vertical offset, faulting, joint bump, lip, mismatch]
  description: One side stands higher than the other. Check the bearings and supports before
    blaming the joint.
  treatment: maintenance
  causes:
    high: [C_A18, C_B15, C_B16]
    low: [C_B02, C_B18, C_C06, C_E04, C_E09]
  methods:
    high: [M_A01, M_F07]
    low: [M_F03, M_F06]
  techniques:
    high: [R_F04, R_G09]
    low: [R_A01, R_E04, R_F05]

- code: A_F02
  name: Uneven joint gap
  synonyms: [tapered gap, uneven joint opening]
  description: 'The gap is wider at one end than the other: the deck has turned in plan or a
    support has moved.'
  treatment: maintenance
  causes:
    high: [C_A01, C_B16, C_I04]
    low: [C_A18, C_A20, C_A21, C_C01]
  methods:
    high: [M_F06, M_F09]
    low: [M_A01, M_F04]
  techniques:
    high: [R_F05]
    low: [R_A01, R_A07, R_E04]

- code: A_F03
  name: Sideways offset at a joint
  synonyms: [lateral offset, misaligned fingers, finger joint, comb joint]
  description: The two sides have slid along the joint, so fingers bind or the seal is torn.
    It is common on skew decks.
  treatment: maintenance
  causes:
    high: [C_A01, C_A22, C_C01]
    low: [C_A21, C_D01, C_E01, C_I04]
  methods:
    high: [M_A01, M_F09]
    low: [M_F04, M_F06]
  techniques:
    high: [R_E08, R_F05]
    low: [R_A01, R_A07]

- code: A_F04
  name: Joint obstructed by debris
  synonyms: [debris impaction, clogged joint, packed joint, dirt in the expansion joint]
  description: Grit packed in the gap stops it closing and punctures the seal.
  treatment: maintenance
  causes:
    high: [C_E10, C_H11]
    low: [C_A22, C_A23, C_H08]
  methods:
    high: [M_A01]
    low: [M_F06]
  techniques:
    high: [R_F01]
    low: [R_F02]

- code: A_F05
  name: Joint obstructed by rust
  synonyms: [frozen joint, seized joint, sliding plate joint]
  description: Sliding plates or support bars have rusted together.
  treatment: maintenance
  causes:
    high: [C_F01, C_G02, C_H11]
    low: [C_A22, C_B21, C_F03, C_G01, C_H01, C_H02, C_H05]
  methods:
    high: [M_A01, M_F06]
    low: [M_A03]
  techniques:
    high: [R_F06]
    low: [R_F01, R_F05]

- code: A_F06
  name: Corrosion of a joint
  synonyms: [rusty joint, corroded joint armour, rusted trough]
  description: Rails, plates or the trough beneath are rusting.
  treatment: maintenance
  causes:
    high: [C_B21, C_F01, C_F03, C_G02]
    low: [C_G06, C_H05, C_H11]
  methods:
    high: [M_A01]
    low: [M_A04, M_D03, M_E06]
  techniques:
    high: [R_F06]
    low: [R_F05, R_F07]

- code: A_F07
  name: Loose or failed anchorage of a joint
  synonyms: [loose joint armour, banging joint, noisy joint, rattling joint, loose angle]
  description: The joint moves or bangs under wheels because it has parted from the deck. A
    loose piece can rise into traffic.
  treatment: maintenance
  causes:
    high: [C_B09, C_B16, C_D08, C_E11]
    low: [C_A22, C_B11, C_B22, C_E02, C_F01, C_F03, C_G02, C_I01]
  methods:
    high: [M_A01, M_B01]
    low: [M_B08, M_E06]
  techniques:
    high: [R_F04]
    low: [R_F03, R_F05]

- code: A_F08
  name: Loose or missing joint bolts
  synonyms: [missing joint bolts, loose cover plate]
  description: Bolts that hold plates or mats are slack, broken or gone.
  treatment: maintenance
  causes:
    high: [C_E11, C_H10]
    low: [C_A22, C_B16, C_B22, C_D08]
  methods:
    high: [M_A01, M_B08]
    low: [M_B01, M_E06]
  techniques:
    high: [R_F03]
    low: [R_F05]

- code: A_F09
  name: Cracked steel in a joint
  synonyms: [broken finger, cracked armour angle, modular joint, broken joint weld]
  description: A finger, rail, weld or cover plate is cracked, usually in a wheel track.
  treatment: maintenance
  causes:
    high: [C_A17, C_E11]
    low: [C_A22, C_B22, C_D04, C_D08, C_I01]
  methods:
    high: [M_A01, M_D04]
    low: [M_E06, M_N08]
  techniques:
    high: [R_F07]
    low: [R_F05]

- code: A_F10
  name: Displaced joint seal
  synonyms: [dislodged seal, pulled-out gland, missing seal, missing joint filler,
    fallen compression seal]
  description: The gland or filler has been pulled or pushed out of its seat.
  treatment: maintenance
  causes:
    high: [C_A22, C_B16, C_H11]
    low: [C_A04, C_D08, C_E01, C_E11]
  methods:
    high: [M_A01]
    low: [M_A07, M_F06]
  techniques:
    high: [R_F02]
    low: [R_F01, R_F05]

- code: A_F11
  name: Torn or perished joint seal
  synonyms: [strip seal, compression seal, torn gland, sealant failure, seal adhesion,
    pourable seal, punctured seal]
  description: The seal is split, hard or no longer bonded.
  treatment: maintenance
  causes:
    high: [C_E08, C_E11, C_H11]
    low: [C_A04, C_A22, C_B16, C_B22, C_G04]
  methods:
    high: [M_A01, M_A07]
    low: [M_B10]
  techniques:
    high: [R_F02]
    low: [R_F05, R_F08]

- code: A_F12
  name: Leaking joint
  synonyms: [joint leakage, leaking expansion joint, failed expansion joint, dripping joint]
  description: Water passes through on to beam ends, bearings and piers. It is cheap to stop,
    and starts much of the worst corrosion.
  treatment: maintenance
  causes:
    high: [C_A22, C_B16, C_H02]
    low: [C_A23, C_B17, C_E08, C_H01, C_H11]
  methods:
    high: [M_A01, M_A07]
    low: [M_A04, M_G01]
  techniques:
    high: [R_F02, R_F05]
    low: [R_E09, R_F08]

- code: A_F13
  name: Joint closed or over-extended
  synonyms: [jammed joint, tight joint, joint too wide, open joint, pavement growth]
  description: The gap has no room left in summer, or exceeds the joint's range in winter.
  treatment: maintenance
  causes:
    high: [C_A04, C_A05, C_A20]
    low: [C_A22, C_B16, C_E01, C_E03, C_I04]
  methods:
    high: [M_F06, M_F09]
    low: [M_A01, M_F05, M_L07]
  techniques:
    high: [R_F05, R_F09]
    low: [R_B04, R_E04]

- code: A_F14
  name: Broken nosing or plug joint
  synonyms: [joint header, asphaltic plug joint, spalled header, transition strip, blockout]
  description: The material beside or across the gap is cracked, rutted or breaking out.
  treatment: maintenance
  causes:
    high: [C_B16, C_D08, C_E11]
    low: [C_A22, C_B22, C_E01, C_E02, C_H08]
  methods:
    high: [M_A01, M_B01]
    low: [M_F07]
  techniques:
    high: [R_F04]
    low: [R_F05, R_G02]

- code: A_G01
  name: Map cracking of the surfacing
  synonyms: [alligator cracking, crocodile cracking, block cracking, cracked wearing surface,
    fatigue cracking of asphalt]
  description: A mesh of cracks in the asphalt. On a bridge it often lies over a debonded membrane
    or a failing deck.
  treatment: maintenance
  causes:
    high: [C_B18, C_E08, C_E11]
    low: [C_B17, C_E02, C_H08, C_I01]
  methods:
    high: [M_A01]
    low: [M_B09, M_E04, M_N09]
  techniques:
    high: [R_G03]
    low: [R_G01, R_G02, R_G06]

- code: A_G02
  name: Single crack in the surfacing
  synonyms: [reflective crack, asphalt crack, pavement crack, tarmac crack]
  description: A crack along or across the road, often over a buried joint, a beam key or the
    end of the deck.
  treatment: maintenance
  causes:
    high: [C_A22, C_B18, C_E01]
    low: [C_B02, C_E08, C_E11, C_H08]
  methods:
    high: [M_A01]
    low: [M_B09, M_F01]
  techniques:
    high: [R_G01]
    low: [R_F05, R_G02]

- code: A_G03
  name: Pothole
  synonyms: [pot hole, chuckhole, hole in the asphalt, broken wearing surface]
  description: 'A piece of surfacing is missing. Look at what lies at the bottom: asphalt, membrane
    or broken concrete.'
  treatment: maintenance
  causes:
    high: [C_B18, C_E02, C_H08]
    low: [C_A23, C_B17, C_E11, C_G04]
  methods:
    high: [M_A01]
    low: [M_B01, M_B09, M_E04]
  techniques:
    high: [R_G02]
    low: [R_G03, R_G07]

- code: A_G04
  name: Rutting
  synonyms: [ruts, wheel tracking, wheel path wear]
  description: The wheel tracks are sunken and hold water.
  treatment: maintenance
  causes:
    high: [C_B18, C_E11, C_I01]
    low: [C_E01, C_H08]
  methods:
    high: [M_A01, M_F07]
    low: [M_N09]
  techniques:
    high: [R_G03]
    low: [R_G09]

- code: A_G05
  name: Ravelling
  synonyms: [fretting, loose aggregate, stripping, loose chippings]
  description: Stones come loose and the surface turns rough and open.
  treatment: maintenance
  causes:
    high: [C_B18, C_E08]
    low: [C_D08, C_E02, C_E11, C_G04, C_H08]
  methods:
    high: [M_A01]
    low: [M_N09]
  techniques:
    high: [R_G03]
    low: [R_G02, R_G08]

- code: A_G06
  name: Slippery surface
  synonyms: [skid resistance, polished aggregate, bleeding, flushing, fatting up, low friction,
    slick]
  description: The stone is polished or binder has risen to the top, so grip is poor in the
    wet.
  treatment: maintenance
  causes:
    high: [C_B18, C_E11]
    low: [C_B08, C_G04, C_H08]
  methods:
    high: [M_F08]
    low: [M_A01, M_N09]
  techniques:
    high: [R_G08]
    low: [R_G03, R_G05]

- code: A_G07
  name: Blistered or debonded surfacing
  synonyms: [shoving, slippage, asphalt blister, bubbles]
  description: The surfacing lifts in domes in hot weather, or slides where vehicles brake.
  treatment: maintenance
  causes:
    high: [C_B17, C_B18]
    low: [C_B22, C_E01, C_E11]
  methods:
    high: [M_A01, M_B01, M_E08]
    low: [M_B03, M_B09, M_E04]
  techniques:
    high: [R_G02, R_G07]
    low: [R_G06]

- code: A_G08
  name: Failed waterproofing
  synonyms: [membrane failure, leaking deck, deck leakage, torn membrane]
  description: Water gets beneath the membrane and lies on the deck. It usually shows first
    as damp on the soffit.
  treatment: maintenance
  causes:
    high: [C_B17, C_D07, C_H03]
    low: [C_A25, C_B22, C_E08, C_H08, C_I06]
  methods:
    high: [M_B09, M_D05]
    low: [M_A01, M_A07, M_E04, M_E08, M_G01, M_K03]
  techniques:
    high: [R_G06, R_G07]
    low: [R_G04, R_G05]

- code: A_G09
  name: Uneven running surface
  synonyms: [rough ride, ride quality, washboarding, corrugation, bumpy, depression, heave]
  description: Waves, humps or sunken patches make vehicles bounce, which raises the load on
    the deck.
  treatment: maintenance
  causes:
    high: [C_B18, C_H08]
    low: [C_B01, C_E04, C_E11, C_H09]
  methods:
    high: [M_A01, M_F07]
    low: [M_F03, M_L02]
  techniques:
    high: [R_G03, R_G09]
    low: [R_G02]

- code: A_G10
  name: Excess thickness of surfacing
  synonyms: [thick overlay, extra asphalt, overburden, paved over, added dead load]
  description: New layers have been laid on old ones. They add weight, and lower the kerbs and
    barriers.
  treatment: maintenance
  causes:
    high: [C_I02]
    low: [C_B01, C_B18]
  methods:
    high: [M_B09, M_E04]
    low: [M_A09, M_F03, M_L08]
  techniques:
    high: [R_G03]
    low: [R_A04]

- code: A_G11
  name: Debonded concrete overlay
  synonyms: [delaminated overlay, latex overlay, epoxy overlay, polymer overlay, topping]
  description: A concrete or resin overlay sounds hollow or is breaking away from the deck.
  treatment: structural
  causes:
    high: [C_B10, C_H09]
    low: [C_E01, C_E02, C_E03, C_E11, C_G02]
  methods:
    high: [M_B01, M_B03]
    low: [M_B05, M_E02, M_E04, M_E08]
  techniques:
    high: [R_G04, R_G05]
    low: [R_C02, R_C07]

- code: A_H01
  name: Ponding on the deck
  synonyms: [standing water, puddle, pooling, birdbath, poor drainage, flooding]
  description: Water stands after rain. It freezes, throws spray and soaks the deck.
  treatment: maintenance
  causes:
    high: [C_A23, C_A24, C_H01]
    low: [C_B18, C_B19, C_E04, C_H11]
  methods:
    high: [M_A01, M_A07]
    low: [M_F03, M_F07]
  techniques:
    high: [R_H01, R_H04]
    low: [R_G03, R_G09]

- code: A_H02
  name: Blocked gully or pipe
  synonyms: [scupper, clogged scupper, clogged drain, deck drain, blocked inlet, catch basin,
    blocked downspout, gutter]
  description: An inlet or pipe is full of silt, leaves or ice.
  treatment: maintenance
  causes:
    high: [C_E10, C_H01]
    low: [C_A24, C_B19, C_F07, C_F08, C_H11]
  methods:
    high: [M_A01, M_A07]
    low: [M_A08]
  techniques:
    high: [R_H01]
    low: [R_H02, R_H04]

- code: A_H03
  name: Leaking or broken drain
  synonyms: [broken downspout, leaking downpipe, broken scupper pipe, disconnected drainpipe]
  description: A pipe is cracked or parted. Inside a box girder or void, the leak can go unseen
    for years.
  treatment: maintenance
  causes:
    high: [C_B19, C_E02]
    low: [C_B22, C_D01, C_D05, C_E01, C_E08, C_H01]
  methods:
    high: [M_A07, M_A08]
    low: [M_A01, M_G01]
  techniques:
    high: [R_H02]
    low: [R_H01, R_H07]

- code: A_H04
  name: Discharge on to the structure
  synonyms: [short downspout, scupper outlet, outfall, drain splashing on a beam]
  description: An outlet is too short or badly placed, and wets concrete, a bearing or a slope.
  treatment: maintenance
  causes:
    high: [C_A26, C_B19]
    low: [C_A24, C_C04, C_D05]
  methods:
    high: [M_A01, M_A07]
    low: [M_G01, M_K03]
  techniques:
    high: [R_H03]
    low: [R_C04, R_H06]

- code: A_H05
  name: Missing or broken grating
  synonyms: [missing grate, scupper grate, drain cover, manhole cover]
  description: An inlet is open or its cover rocks, which endangers cyclists and lets debris
    in.
  treatment: maintenance
  causes:
    high: [C_D05, C_D08, C_E11]
    low: [C_B19, C_B22]
  methods:
    high: [M_A01]
    low: [M_F07]
  techniques:
    high: [R_H05]
    low: [R_H04]

- code: A_H06
  name: Blocked weep holes
  synonyms: [weephole, weep pipe, clogged weeps, wall drain]
  description: Outlets in a wall stay dry while the wall is wet, so pressure may be building
    behind it.
  treatment: maintenance
  causes:
    high: [C_F07, C_H01]
    low: [C_A24, C_B19, C_F08]
  methods:
    high: [M_A01]
    low: [M_A03, M_H03]
  techniques:
    high: [R_H07]
    low: [R_B11]

- code: A_H07
  name: Water inside a box or void
  synonyms: [flooded cell, trapped water, water in a box beam]
  description: Water has collected in a cell or voided slab. It adds weight, can freeze and
    feeds corrosion out of sight.
  treatment: maintenance
  causes:
    high: [C_A24, C_B19, C_H03]
    low: [C_A27, C_G01, C_H01, C_H02, C_I06]
  methods:
    high: [M_A01, M_A03]
    low: [M_E04, M_E08, M_G01]
  techniques:
    high: [R_H07]
    low: [R_G06, R_H02]

- code: A_H08
  name: Missing or ineffective drip
  synonyms: [drip groove, drip edge, drip notch, drip check, throating]
  description: Water creeps around the deck's edge and along the soffit.
  treatment: maintenance
  causes:
    high: [C_A25]
    low: [C_B04, C_E05, C_H09]
  methods:
    high: [M_A01, M_A07]
    low: [M_G01]
  techniques:
    high: [R_H06]
    low: [R_C04]

- code: A_H09
  name: Loose or corroded drain supports
  synonyms: [pipe hanger, pipe bracket, downspout strap]
  description: Hangers are rusted or loose, and a full pipe could fall.
  treatment: maintenance
  causes:
    high: [C_B20, C_B21, C_H10]
    low: [C_F01, C_G02, C_G06]
  methods:
    high: [M_A01]
    low: [M_A04, M_B08]
  techniques:
    high: [R_H02, R_I05]
    low: [R_I04]

- code: A_I01
  name: Missing or wrong sign
  synonyms: [load posting sign, weight limit sign, clearance sign, object marker, delineator,
    signage]
  description: A weight, height or warning sign is absent or does not show the limit in force.
  treatment: maintenance
  causes:
    high: [C_D05, C_I07]
    low: [C_C04, C_D01]
  methods:
    high: [M_A01, M_A09]
    low: [M_F09]
  techniques:
    high: [R_I01]
    low: [R_I05]

- code: A_I02
  name: Damaged or illegible sign
  synonyms: [faded sign, bent sign, knocked-down sign, obscured sign]
  description: A sign is bent, faded or hidden.
  treatment: maintenance
  causes:
    high: [C_D01, C_D05, C_E08]
    low: [C_C04, C_H06]
  methods:
    high: [M_A01]
    low: [M_A02]
  techniques:
    high: [R_I01]
    low: [R_B08]

- code: A_I03
  name: Missing or substandard barrier
  synonyms: [missing guardrail, substandard guardrail, low bridge rail, end treatment,
    end terminal, guardrail transition, no parapet]
  description: There is no barrier, or it is too low, weak or short for the traffic.
  treatment: maintenance
  causes:
    high: [C_A28, C_I07]
    low: [C_D05, C_I02, C_I03]
  methods:
    high: [M_A01, M_A09]
    low: [M_F09, M_L08]
  techniques:
    high: [R_I03]
    low: [R_I02]

- code: A_I04
  name: Damaged vehicle barrier
  synonyms: [guardrail, guard rail, guide rail, bridge rail, crash barrier, safety fence,
    parapet, Jersey barrier, W-beam, approach rail, Armco, vehicle restraint]
  description: Rails or posts are bent or broken, and may not hold a second impact. Check the
    concrete at the anchors.
  treatment: maintenance
  causes:
    high: [C_D01]
    low: [C_A04, C_B20, C_D08]
  methods:
    high: [M_A01]
    low: [M_B08, M_D04]
  techniques:
    high: [R_I02]
    low: [R_I03, R_I05]

- code: A_I05
  name: Damaged pedestrian railing
  synonyms: [handrail, hand rail, balustrade, baluster, picket, fence, pedestrian parapet,
    pedestrian guardrail]
  description: Rails or infill are bent, loose or missing, leaving a gap through which someone
    could fall.
  treatment: maintenance
  causes:
    high: [C_D01, C_D05]
    low: [C_A04, C_B20, C_E02, C_H10]
  methods:
    high: [M_A01]
    low: [M_B08, M_F09]
  techniques:
    high: [R_I02]
    low: [R_I03, R_I05]

- code: A_I06
  name: Worn paint on steel fittings
  synonyms: [peeling paint, paint failure, chalking, galvanising, steel coating]
  description: The coating on railings, posts or brackets is chalky, cracked or peeling.
  treatment: maintenance
  causes:
    high: [C_B21, C_E08, C_H05]
    low: [C_G02, C_G03]
  methods:
    high: [M_A01, M_D03]
    low: [M_B03]
  techniques:
    high: [R_I04]
    low: [R_I03]

- code: A_I07
  name: Corroded steel fittings
  synonyms: [rusty railing, rusted guardrail, corroded post, rusty handrail]
  description: Railings, posts or brackets are rusting, worst at their feet and inside hollow
    sections.
  treatment: maintenance
  causes:
    high: [C_B21, C_G02, C_H05]
    low: [C_F01, C_F03, C_G03, C_G06]
  methods:
    high: [M_A01]
    low: [M_D03, M_E06]
  techniques:
    high: [R_I04]
    low: [R_I02, R_I03]

- code: A_I08
  name: Loose or broken fixings and welds
  synonyms: [missing bolts, loose bolts, cracked weld, fasteners, rivets, loose connection,
    rail anchor]
  description: Bolts or welds of a barrier, post or screen are slack, cracked or missing.
  treatment: maintenance
  causes:
    high: [C_B20, C_H10]
    low: [C_B22, C_C04, C_D01, C_E11, C_G06]
  methods:
    high: [M_A01, M_B08]
    low: [M_B04, M_D04, M_E06]
  techniques:
    high: [R_I05]
    low: [R_I02]

- code: A_I09
  name: Damaged kerb
  synonyms: [curb, broken curb, spalled curb, kerbstone, wheel guard, median]
  description: A kerb is broken or displaced, which lets water beneath the surfacing.
  treatment: maintenance
  causes:
    high: [C_D01, C_D08, C_E02]
    low: [C_B20, C_E01, C_G02]
  methods:
    high: [M_A01]
    low: [M_B01]
  techniques:
    high: [R_I06]
    low: [R_C07]

- code: A_I10
  name: Damaged footway
  synonyms: [sidewalk, walkway, footpath, trip hazard, verge, paving slab]
  description: Paving or duct covers are broken, sunken or missing, and people could trip.
  treatment: maintenance
  causes:
    high: [C_E02, C_H08, C_I06]
    low: [C_B02, C_B18, C_D04, C_D05, C_F07]
  methods:
    high: [M_A01]
    low: [M_F07]
  techniques:
    high: [R_I06]
    low: [R_G02]

- code: A_I11
  name: Damaged or leaking services
  synonyms: [utilities, utility line, conduit, water main, gas main, sewer pipe]
  description: A pipe or cable carried by the bridge leaks, sags or lies open. Tell its owner.
  treatment: maintenance
  causes:
    high: [C_B20, C_I06]
    low: [C_A04, C_D05, C_D07, C_E02, C_H10]
  methods:
    high: [M_A01]
    low: [M_A07, M_A08, M_G01]
  techniques:
    high: [R_I07]
    low: [R_I05]

- code: A_I12
  name: Faulty lighting
  synonyms: [street light, luminaire, light pole, lamp post, navigation light, exposed wiring]
  description: Lamps are out, wiring is exposed or a column is unsound.
  treatment: maintenance
  causes:
    high: [C_D05, C_E08]
    low: [C_C04, C_D01, C_F01, C_H10]
  methods:
    high: [M_A01]
    low: [M_B08, M_E06]
  techniques:
    high: [R_I08]
    low: [R_I05]

- code: A_I13
  name: Worn road markings
  synonyms: [striping, pavement markings, lane lines, white lines]
  description: Lines can no longer be seen at night or in the wet.
  treatment: maintenance
  causes:
    high: [C_E11]
    low: [C_D08, C_E08, C_H08]
  methods:
    high: [M_A01]
    low: [M_A02]
  techniques:
    high: [R_I10]
    low: [R_G03]

- code: A_I14
  name: Deteriorated edge beam
  synonyms: [fascia, deck edge, overhang, coping, string course, parapet plinth, fascia beam]
  description: The beam along the deck's edge is cracked, scaled or spalled. It takes the most
    salt and frost, and it anchors the barrier.
  treatment: structural
  causes:
    high: [C_A25, C_A26, C_E02, C_F01, C_F03, C_G02]
    low: [C_A14, C_A15, C_B06, C_B09, C_B11, C_D01, C_D08, C_E03, C_F02, C_G01, C_H01, C_H03,
      C_H05]
  methods:
    high: [M_A01, M_B01]
    low: [M_A04, M_C01, M_D01, M_K01, M_K03, M_N05]
  techniques:
    high: [R_D01, R_I09]
    low: [R_C02, R_C04, R_C07, R_C11, R_D02, R_H06]

- code: A_I15
  name: Unsafe access equipment
  synonyms: [catwalk, ladder, hatch, gantry, inspection platform]
  description: A ladder, walkway or hatch is loose, rusted or unlocked.
  treatment: maintenance
  causes:
    high: [C_D05, C_H05, C_H10]
    low: [C_A27, C_B20, C_F08]
  methods:
    high: [M_A01]
    low: [M_B08, M_E06]
  techniques:
    high: [R_I11]
    low: [R_I04, R_I05]

- code: A_I16
  name: Loose cladding or screen
  synonyms: [noise barrier, sound wall, facing panel, stay-in-place form, veneer]
  description: A fascia panel or noise screen is cracked or moving, and could fall on whatever
    passes below.
  treatment: maintenance
  causes:
    high: [C_B20, C_C04, C_H10]
    low: [C_D01, C_E01, C_E02, C_G06]
  methods:
    high: [M_A01, M_B08]
    low: [M_A04, M_B01, M_B04]
  techniques:
    high: [R_I05]
    low: [R_C11]
