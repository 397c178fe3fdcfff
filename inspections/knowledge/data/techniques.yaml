# The catalogue as shipped is a model-labelled reconstruction: a language model wrote its entries
# and correlations, and no bridge engineer has checked them. The owner's engineers should review it.
# Its prices are placeholders.
format: bms-knowledge
version: 1
techniques:
- code: R_A01
  name: Jacking and realigning the deck
  description: Lift or slide the deck back to line and level, and pack the supports. Stop the
    movement's cause first.
  treatment: structural
  unit: each
  unit_price: 40000

- code: R_A02
  name: External prestressing
  synonyms: [external post-tensioning]
  description: Tendons added outside the section close cracks, lift the span and add capacity.
    The concrete must be able to take the anchor forces.
  treatment: structural
  unit: m
  unit_price: 900

- code: R_A03
  name: Propping or added supports
  synonyms: [shoring, cribbing, temporary bent, falsework]
  description: Props or a new pier shorten the span or catch a weak member. Check the reversed
    moments that they cause.
  treatment: structural
  unit: each
  unit_price: 25000

- code: R_A04
  name: Load restriction
  synonyms: [load posting, weight limit]
  description: A weight limit or lane closure lowers the load at once. It mends nothing, costs
    users a detour and works only if obeyed.
  treatment: structural
  unit: each
  unit_price: 8200

- code: R_A05
  name: Replacement
  synonyms: [rebuild, reconstruction, new bridge]
  description: Build a new deck or bridge where repair would cost more over the remaining life,
    or cannot restore safety.
  treatment: structural
  unit: m2
  unit_price: 3575

- code: R_A06
  name: Dampers or stiffening
  description: Tuned masses, dampers or bracing reduce vibration that troubles users or tires
    the structure.
  treatment: structural
  unit: each
  unit_price: 20000

- code: R_A07
  name: Marking and monitoring
  description: Mark and measure the defect, and read it again at set dates against a limit for
    action. Not for a defect that threatens safety now.
  treatment: maintenance
  unit: each
  unit_price: 500

- code: R_A08
  name: Replacing a member
  synonyms: [girder replacement, beam replacement]
  description: Exchange one beam, column or slab panel under temporary support, and keep the
    rest.
  treatment: structural
  unit: each
  unit_price: 60000

- code: R_B01
  name: Rock armour against scour
  synonyms: [riprap, rip rap, scour countermeasure, gabions]
  description: Fill scour holes and cover the bed with graded rock or mattresses on a filter,
    without narrowing the opening.
  treatment: maintenance
  unit: m2
  unit_price: 120

- code: R_B02
  name: Underpinning
  synonyms: [micropiles, grout bags]
  description: Small piles or a deeper footing carry the support down to firm ground, below
    the reach of scour.
  treatment: structural
  unit: each
  unit_price: 80000

- code: R_B03
  name: Ground grouting
  description: Injected grout fills cavities and stiffens loose soil beneath a foundation. Watch
    for heave and for grout in drains.
  treatment: structural
  unit: m2
  unit_price: 450

- code: R_B04
  name: Ground anchors or soil nails
  synonyms: [tiebacks]
  description: Anchors tie a moving wall or slope back to stable ground.
  treatment: structural
  unit: each
  unit_price: 4500

- code: R_B05
  name: Lifting or rebuilding the approach slab
  synonyms: [slab jacking, mudjacking, foam injection]
  description: Grout beneath the slab or recast it on compacted fill, to remove the bump at
    the abutment.
  treatment: maintenance
  unit: m2
  unit_price: 180

- code: R_B06
  name: Regrading and replanting a slope
  description: Replace lost fill in compacted benches, lead run-off away and restore the plant
    cover.
  treatment: maintenance
  unit: m2
  unit_price: 45

- code: R_B07
  name: Repairing slope paving
  description: Relay displaced stone, blocks or gabions on a filter, with a firm toe.
  treatment: maintenance
  unit: m2
  unit_price: 90

- code: R_B08
  name: Clearing vegetation
  synonyms: [brush cutting, tree removal]
  description: Cut growth back from the structure and kill roots in joints, outside the nesting
    season.
  treatment: maintenance
  unit: m2
  unit_price: 6

- code: R_B09
  name: Removing debris from the waterway
  synonyms: [drift removal]
  description: Take trees and rubbish out of the opening, then check the bed where they lay.
  treatment: maintenance
  unit: each
  unit_price: 1200

- code: R_B10
  name: Dredging silt
  synonyms: [sediment removal]
  description: Restore the opening to its design level, and no deeper near foundations.
  treatment: maintenance
  unit: m2
  unit_price: 35

- code: R_B11
  name: Draining the backfill
  description: Drains behind a wall or in a slope lower the water pressure that drives movement
    and seepage.
  treatment: maintenance
  unit: m
  unit_price: 160

- code: R_B12
  name: Filling burrows and washouts
  description: Fill holes in the embankment with grout or compacted soil, and cover them with
    mesh.
  treatment: maintenance
  unit: each
  unit_price: 400

- code: R_B13
  name: Jacketing a pile or pier in water
  synonyms: [pile jacket, pile encasement]
  description: A form filled with grout or concrete restores the section and shields it from
    abrasion and salt.
  treatment: structural
  unit: m
  unit_price: 1400

- code: R_C01
  name: Cleaning the concrete surface
  synonyms: [pressure washing, power washing, sandblasting]
  description: 'Wash or lightly blast off stains and deposits. Record them first: cleaning removes
    the sign and leaves the cause.'
  treatment: maintenance
  unit: m2
  unit_price: 15

- code: R_C02
  name: Concrete patching, with removal of deteriorated concrete
  synonyms: [spall repair, partial-depth repair, hydrodemolition, deck patching]
  description: Cut out damaged or contaminated cover and replace it with repair concrete. It
    suits places where the bars are still sound.
  treatment: structural
  unit: m2
  unit_price: 275

- code: R_C03
  name: Crack injection
  synonyms: [epoxy injection, resin injection]
  description: Resin or fine grout bonds a dormant crack. It does not help where rusting bars
    or a continuing overload opened the crack.
  treatment: structural
  unit: m
  unit_price: 110

- code: R_C04
  name: Surface sealing by impregnation
  synonyms: [silane, penetrating sealer, water repellent]
  description: Silane makes the pores repel water and slows the entry of chlorides for some
    7 to 10 years. It does little once corrosion has begun.
  treatment: structural
  unit: m2
  unit_price: 25

- code: R_C05
  name: Sealing cracks
  synonyms: [rout and seal, healer sealer, methacrylate]
  description: A flexible seal keeps water out of a crack that still moves. It adds no strength.
  treatment: maintenance
  unit: m
  unit_price: 30

- code: R_C06
  name: Protective coating of concrete
  synonyms: [anti-carbonation paint]
  description: A coating slows carbonation and wetting. It needs a sound, dry surface and hides
    what happens beneath.
  treatment: maintenance
  unit: m2
  unit_price: 40

- code: R_C07
  name: Small mortar repair
  description: Fill shallow spalls, chips and honeycomb by hand where the member's strength
    is not in question.
  treatment: maintenance
  unit: m2
  unit_price: 150

- code: R_C08
  name: Sprayed concrete
  synonyms: [shotcrete, gunite]
  description: Restore or thicken the cover over a large prepared area without formwork.
  treatment: structural
  unit: m2
  unit_price: 220

- code: R_C09
  name: Stitching cracks
  description: Bars grouted across a crack or joint pass tension and shear over it again.
  treatment: structural
  unit: m
  unit_price: 260

- code: R_C10
  name: Grouting voids
  description: Fill internal voids or open construction joints through drilled ports.
  treatment: maintenance
  unit: each
  unit_price: 350

- code: R_C11
  name: Removing loose concrete
  synonyms: [scaling off, chipping]
  description: Knock off or net pieces that could fall on people or traffic. It makes the place
    safe until a repair.
  treatment: maintenance
  unit: m2
  unit_price: 35

- code: R_C12
  name: Removing graffiti
  description: Clean with a method that spares the surface, and add a sacrificial coating where
    it recurs.
  treatment: maintenance
  unit: m2
  unit_price: 25

- code: R_D01
  name: Concrete patching, with cleaning of the reinforcement
  synonyms: [clean rebar and patch, spall repair with exposed rebar]
  description: Break out behind the bars, blast off the rust and recast. Steel already lost
    is not restored, and salty concrete left nearby goes on corroding.
  treatment: structural
  unit: m2
  unit_price: 425

- code: R_D02
  name: Concrete patching, with splicing or replacement of reinforcement
  synonyms: [rebar splice, rebar replacement, section loss repair, full-depth repair]
  description: Break out, lap or couple new bars in place of the weakened ones, and recast.
    The member may need propping meanwhile.
  treatment: structural
  unit: m2
  unit_price: 720

- code: R_D03
  name: Concrete encasing, with splicing or replacement of reinforcement
  synonyms: [jacketing, encasement, collar]
  description: Cast a reinforced jacket around the prepared member, giving new steel and new
    cover. It adds weight.
  treatment: structural
  unit: m2
  unit_price: 705

- code: R_D04
  name: Strengthening with bonded plates or carbon fibre
  synonyms: [FRP, CFRP, fibre wrap, plate bonding]
  description: Plates or fabric bonded to sound concrete add tensile capacity. Corrosion beneath
    must be stopped first.
  treatment: structural
  unit: m2
  unit_price: 740

- code: R_D05
  name: Regrouting ducts
  synonyms: [vacuum grouting]
  description: Fill voids in tendon ducts under vacuum, after drying them and checking the steel.
  treatment: structural
  unit: m
  unit_price: 240

- code: R_D06
  name: Cathodic protection
  synonyms: [impressed current, ICCP]
  description: A small impressed current halts corrosion while salty but sound concrete stays
    in place. It needs monitoring, and special care with prestressing steel.
  treatment: structural
  unit: m2
  unit_price: 347.5

- code: R_D07
  name: Electrochemical chloride extraction
  synonyms: [desalination, ECE]
  description: A strong current applied for some weeks draws chlorides out of the cover. Avoid
    it with prestressing steel or reactive aggregate.
  treatment: structural
  unit: m2
  unit_price: 320

- code: R_D08
  name: Realkalisation
  description: A current applied for some days restores alkalinity around the bars in carbonated
    concrete.
  treatment: structural
  unit: m2
  unit_price: 240

- code: R_D09
  name: Local treatment of exposed steel
  synonyms: [rebar primer, zinc-rich paint]
  description: Clean and prime a short length of bar or duct and cover it with mortar, where
    hardly any section is lost.
  treatment: maintenance
  unit: m2
  unit_price: 200

- code: R_D10
  name: Resealing an anchorage
  description: Clean the anchor head, fill its cap and recast the recess so that water runs
    off it.
  treatment: maintenance
  unit: each
  unit_price: 600

- code: R_D11
  name: Replacing or supplementing a tendon
  synonyms: [strand splice, strand replacement]
  description: Exchange an external tendon, or add one to make up for the force that is lost.
  treatment: structural
  unit: each
  unit_price: 30000

- code: R_D12
  name: Shear strengthening
  synonyms: [external stirrups, added links]
  description: Drilled-in bars, clamps or anchored wraps add to the links of a web, slab or
    half-joint.
  treatment: structural
  unit: m
  unit_price: 950

- code: R_D13
  name: Galvanic anodes at a patch
  synonyms: [sacrificial anodes, zinc anodes]
  description: Zinc anodes around a repair delay the corrosion that tends to start beside it.
  treatment: maintenance
  unit: each
  unit_price: 70

- code: R_E01
  name: Cleaning a bearing and its shelf
  description: Remove dirt, nests and old formwork so that the bearing can move and dry.
  treatment: maintenance
  unit: each
  unit_price: 120

- code: R_E02
  name: Derusting and painting a bearing
  description: Clean and coat the steel parts, keeping grit and paint off the sliding surfaces.
  treatment: maintenance
  unit: each
  unit_price: 450

- code: R_E03
  name: Servicing sliding and rolling surfaces
  synonyms: [greasing, lubricating]
  description: Clean and lubricate the moving faces, and renew worn sheets and dust seals.
  treatment: maintenance
  unit: each
  unit_price: 900

- code: R_E04
  name: Resetting a bearing
  description: Jack the deck and set the bearing level, in full contact and in the right position
    for the temperature.
  treatment: structural
  unit: each
  unit_price: 4000

- code: R_E05
  name: Replacing a bearing
  description: Jack the deck and fit a bearing that suits the measured load and movement.
  treatment: structural
  unit: each
  unit_price: 9000

- code: R_E06
  name: Renewing bearing bolts or pins
  synonyms: [anchor bolts]
  description: Tighten or replace the fixings, and find out what loaded them.
  treatment: maintenance
  unit: each
  unit_price: 300

- code: R_E07
  name: Rebuilding a bearing seat
  synonyms: [pedestal repair, plinth repair, beam seat repair]
  description: With the load on jacks, recast the plinth or shelf with bursting steel and enough
    edge distance.
  treatment: structural
  unit: each
  unit_price: 6000

- code: R_E08
  name: Repairing guides and retainers
  description: Replace broken guides or keeper bars with the clearance that the movement needs.
  treatment: maintenance
  unit: each
  unit_price: 1200

- code: R_E09
  name: Draining a bearing shelf
  description: Form a fall and a channel so that water leaves the shelf.
  treatment: maintenance
  unit: m
  unit_price: 140

- code: R_F01
  name: Cleaning a joint
  description: Flush grit from the gap, the seal and the trough beneath without tearing them.
  treatment: maintenance
  unit: m
  unit_price: 15

- code: R_F02
  name: Renewing a joint's seal
  synonyms: [strip seal, gland, reseal]
  description: Fit a new gland or sealant in one length, turned up at the kerbs.
  treatment: maintenance
  unit: m
  unit_price: 110

- code: R_F03
  name: Tightening or renewing joint fixings
  description: Replace loose or broken bolts and lock them before the plates work free.
  treatment: maintenance
  unit: m
  unit_price: 90

- code: R_F04
  name: Repairing a joint's nosing and anchorage
  synonyms: [header repair]
  description: Break out the failed edge, renew the anchors and recast it flush with the road.
  treatment: maintenance
  unit: m
  unit_price: 380

- code: R_F05
  name: Replacing a joint
  synonyms: [expansion joint replacement]
  description: Fit a watertight joint sized for the measured movement, and join it to the deck's
    membrane.
  treatment: maintenance
  unit: m
  unit_price: 1500

- code: R_F06
  name: Derusting and coating a joint
  description: Free and protect the steel parts that wheels do not touch.
  treatment: maintenance
  unit: m
  unit_price: 80

- code: R_F07
  name: Welding or renewing a joint's steel parts
  description: Replace a cracked finger, rail or plate. A weld on a fatigued part is a short-term
    measure.
  treatment: maintenance
  unit: each
  unit_price: 500

- code: R_F08
  name: Removing a joint with a link slab
  synonyms: [joint elimination, jointless]
  description: Make the deck continuous so that nothing can leak. Bearings and piers must be
    checked for the new movements.
  treatment: structural
  unit: m
  unit_price: 2800

- code: R_F09
  name: Reopening a joint's gap
  description: Cut back whatever closes the gap, so that the deck can expand again.
  treatment: maintenance
  unit: m
  unit_price: 300

- code: R_G01
  name: Sealing cracks in the surfacing
  description: Fill cleaned cracks with hot sealant before water and frost widen them.
  treatment: maintenance
  unit: m
  unit_price: 8

- code: R_G02
  name: Patching the surfacing
  synonyms: [pothole repair, asphalt patch]
  description: Cut back to sound edges and refill, sparing the membrane. Check the deck beneath
    a patch that keeps failing.
  treatment: maintenance
  unit: m2
  unit_price: 70

- code: R_G03
  name: Milling and resurfacing
  synonyms: [mill and fill, repaving, planing, asphalt overlay]
  description: Replace the wearing course to the right falls, without adding weight or cutting
    the membrane.
  treatment: maintenance
  unit: m2
  unit_price: 45

- code: R_G04
  name: Rigid concrete overlay
  synonyms: [latex-modified concrete, LMC, silica fume overlay]
  description: Replace the top cover with dense concrete that resists chlorides, for some 25
    years. Any added thickness is added load.
  treatment: structural
  unit: m2
  unit_price: 161

- code: R_G05
  name: Thin epoxy overlay
  synonyms: [polymer overlay]
  description: Resin and grit seal a deck that is still sound and restore grip, for some 20
    years and with little weight.
  treatment: structural
  unit: m2
  unit_price: 88

- code: R_G06
  name: Renewing the waterproofing
  synonyms: [membrane]
  description: Strip the surfacing, mend the deck and lay a new membrane, sealed at kerbs, gullies
    and joints.
  treatment: maintenance
  unit: m2
  unit_price: 120

- code: R_G07
  name: Local repair of the waterproofing
  description: Open up the leak and lap a compatible patch on to sound membrane.
  treatment: maintenance
  unit: m2
  unit_price: 160

- code: R_G08
  name: Restoring skid resistance
  synonyms: [high-friction surface, grooving]
  description: Retexture the surface or apply a high-friction dressing.
  treatment: maintenance
  unit: m2
  unit_price: 18

- code: R_G09
  name: Regulating the road's level
  synonyms: [asphalt wedge, levelling course]
  description: A tapered layer smooths a step or fills a hollow. It has to be repeated while
    settlement goes on.
  treatment: maintenance
  unit: m2
  unit_price: 55

- code: R_H01
  name: Clearing gullies and pipes
  synonyms: [clean scuppers, flush drains, jetting]
  description: Empty and jet the drains, and prove with water that they run to the outfall.
  treatment: maintenance
  unit: each
  unit_price: 60

- code: R_H02
  name: Repairing or replacing drain pipes
  synonyms: [downspout, downpipe]
  description: Renew broken lengths, seals and hangers, with a flexible link where the deck
    moves.
  treatment: maintenance
  unit: m
  unit_price: 130

- code: R_H03
  name: Extending or redirecting outlets
  synonyms: [scupper extension]
  description: Lead the water clear of concrete, bearings and slopes.
  treatment: maintenance
  unit: each
  unit_price: 350

- code: R_H04
  name: Adding or resetting gullies
  synonyms: [new scuppers, deck drains]
  description: Put an inlet at the true low point, sealed to the membrane and draining the layer
    above it too.
  treatment: maintenance
  unit: each
  unit_price: 1800

- code: R_H05
  name: Replacing a grating
  synonyms: [grate]
  description: Fit a lockable grating that is flush and safe for cycles.
  treatment: maintenance
  unit: each
  unit_price: 220

- code: R_H06
  name: Adding a drip strip
  description: A strip or groove beneath the edge makes water fall clear of the soffit.
  treatment: maintenance
  unit: m
  unit_price: 35

- code: R_H07
  name: Clearing or drilling weep holes
  description: Let trapped water out of walls, cells and voids. Locate bars and tendons before
    drilling.
  treatment: maintenance
  unit: each
  unit_price: 90

- code: R_I01
  name: Renewing a sign
  description: Clean, refix or replace the sign, and check that any limit shown is the one in
    force.
  treatment: maintenance
  unit: each
  unit_price: 300

- code: R_I02
  name: Repairing a barrier or railing
  synonyms: [guardrail repair, handrail repair, parapet repair, bridge rail repair]
  description: Replace damaged lengths with matching parts, and check the anchors on either
    side.
  treatment: maintenance
  unit: m
  unit_price: 240

- code: R_I03
  name: Replacing a barrier or railing
  synonyms: [guardrail replacement, new parapet, bridge rail retrofit]
  description: Fit a system that meets today's rules. The deck's edge must be able to take its
    forces.
  treatment: maintenance
  unit: m
  unit_price: 650

- code: R_I04
  name: Painting steel fittings
  description: Remove rust and recoat railings, posts and brackets, above all at their feet.
  treatment: maintenance
  unit: m
  unit_price: 55

- code: R_I05
  name: Refixing fittings
  description: Tighten or replace anchors and bolts, and seal the holes.
  treatment: maintenance
  unit: each
  unit_price: 110

- code: R_I06
  name: Repairing kerbs and footways
  synonyms: [curb repair, sidewalk repair]
  description: Reset or replace kerbs, paving and covers, and seal their joints.
  treatment: maintenance
  unit: m
  unit_price: 120

- code: R_I07
  name: Repairing services and their supports
  synonyms: [utilities]
  description: Have the service's owner stop leaks and renew hangers and ducts.
  treatment: maintenance
  unit: each
  unit_price: 800

- code: R_I08
  name: Repairing lighting
  description: Renew lamps, wiring or columns, and test the installation.
  treatment: maintenance
  unit: each
  unit_price: 700

- code: R_I09
  name: Replacing an edge beam
  synonyms: [fascia, overhang]
  description: Cut off the edge beam and recast it in frost-resistant concrete, with new barrier
    anchors and a drip.
  treatment: structural
  unit: m
  unit_price: 1300

- code: R_I10
  name: Renewing road markings
  synonyms: [restriping]
  description: Repaint lines so that traffic keeps to the lanes for which the bridge was assessed.
  treatment: maintenance
  unit: m
  unit_price: 5

- code: R_I11
  name: Repairing access equipment
  description: Mend ladders, walkways, hatches and locks, and screen openings against birds.
  treatment: maintenance
  unit: each
  unit_price: 900
