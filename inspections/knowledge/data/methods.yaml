# The catalogue as shipped is a model-labelled reconstruction: a language model wrote its entries
# and correlations, and no bridge engineer has checked them. The owner's engineers should review it.
# Its prices are placeholders.
format: bms-knowledge
version: 1
methods:
- code: M_A01
  name: Unaided direct visual observation
  synonyms: [visual inspection, close-up, arm's length]
  description: Look at the member from as near as is safe, and photograph it with a scale. It
    finds most defects, but nothing beneath the surface.

- code: M_A02
  name: Observation with telescope, binoculars, magnifier or camera
  description: Optical aids show distant or fine detail. Hairline cracks are easily missed beyond
    a few metres or in flat light.

- code: M_A03
  name: Endoscope
  synonyms: [borescope, videoscope]
  description: A small camera passed through a gap or drilled hole shows ducts, voids and the
    backs of bearings. Drill with care near tendons, and seal the hole.

- code: M_A04
  name: Special means of aerial access
  synonyms: [snooper, under-bridge unit, bucket truck, cherry picker, MEWP, rope access,
    scaffold]
  description: An under-bridge unit, platform or ropes bring the inspector within touching distance.
    A lane often has to be closed.

- code: M_A05
  name: Underwater inspection
  synonyms: [diver, diving, wading]
  description: A diver or remote vehicle examines and probes piers and foundations. It is best
    done at low flow, and again after a flood.

- code: M_A06
  name: Drone survey
  synonyms: [UAV, UAS]
  description: Overlapping photographs cover high piers, slopes and the river without closing
    the road. A drone cannot sound or clean a surface.

- code: M_A07
  name: Observation in rain, or a water test
  description: Watch where water stands, runs and drips during rain or hosing. Dye helps to
    trace a leak to its source.

- code: M_A08
  name: Camera survey of drains
  synonyms: [CCTV]
  description: A camera pushed along a pipe locates blockages, breaks and open joints.

- code: M_A09
  name: Review of drawings and records
  synonyms: [as-built plans, desk study]
  description: Compare what is seen with drawings, site records, accident reports and earlier
    inspections. It is cheap, and often dates the defect.

- code: M_B01
  name: Surface hammering or chain dragging
  synonyms: [sounding, hammer sounding, chain drag, tap test, delamination survey]
  description: A hollow note marks delamination or a debonded layer; mark its outline. It is
    unreliable through asphalt or for deep flaws.

- code: M_B02
  name: Rebound hammer
  synonyms: [Schmidt hammer, Swiss hammer, sclerometer]
  description: Surface hardness compares one area with another. Carbonation raises the reading,
    so strength needs calibration against cores.

- code: M_B03
  name: Pull-off test
  synonyms: [bond test, adhesion test]
  description: A glued disc is pulled until it breaks away, giving the bond of a repair, coating
    or membrane and showing which layer is weakest.

- code: M_B04
  name: Pull-out test
  description: The force that draws an insert or anchor from the concrete gives the strength
    near the surface, or proves a fixing.

- code: M_B05
  name: Coring
  synonyms: [core drilling, core sample]
  description: A core shows crack depth, layers and voids, and gives a laboratory sample. Locate
    bars and tendons first, and fill the hole.

- code: M_B06
  name: Local breakout
  synonyms: [chipping, exploratory opening, expose rebar]
  description: Removing a little cover shows the steel's real condition, size and depth. Use
    it to confirm indirect readings.

- code: M_B07
  name: Measuring the remaining bar diameter
  synonyms: [callipers, section loss, pit gauge, rebar diameter]
  description: Clean the bar to bright metal and measure its least diameter with callipers and
    a pit gauge. Loose rust makes a bar look thicker.

- code: M_B08
  name: Bolt torque check
  description: A torque wrench finds fixings that are loose, stripped or broken below the head.

- code: M_B09
  name: Trial pit through the surfacing
  synonyms: [test pit]
  description: A small opening shows the surfacing's thickness, the membrane and the top of
    the deck. The membrane must be made good afterwards.

- code: M_B10
  name: Hardness test of rubber and sealant
  synonyms: [durometer, Shore hardness]
  description: A durometer shows whether an elastomer has hardened with age or softened in oil.

- code: M_C01
  name: Half-cell potential mapping
  synonyms: [corrosion potential, copper sulphate electrode]
  description: Potentials on a grid show where corrosion is likely, not how fast it runs. Record
    the electrode. Saturated or coated concrete misleads.

- code: M_C02
  name: Corrosion rate by polarisation resistance
  synonyms: [LPR]
  description: The response to a small current gives the rate at that moment. It varies with
    weather, so repeat it in another season.

- code: M_C03
  name: Concrete resistivity
  synonyms: [Wenner probe]
  description: 'A four-point probe shows how easily corrosion current can flow: wet, salty concrete
    reads low. Keep away from bars.'

- code: M_C04
  name: Stray current logging
  description: Potentials logged over a day reveal swings that follow trains or other sources
    of direct current.

- code: M_C05
  name: Embedded corrosion sensors
  description: Probes at several depths show the corrosion front advancing before it reaches
    the bars.

- code: M_D01
  name: Cover meter
  synonyms: [pachometer, covermeter, rebar locator, rebar scanner, cover survey]
  description: A magnetic probe finds bars and their cover, at best to 2 mm or 5%. Laps and
    close bars make the cover read too small.

- code: M_D02
  name: Magnetic flux leakage
  synonyms: [MFL]
  description: A magnet moved along a tendon or bar reveals breaks and severe loss of section
    near the surface.

- code: M_D03
  name: Coating thickness gauge
  synonyms: [dry film thickness, DFT]
  description: A magnetic gauge measures the paint or zinc that is left on steel.

- code: M_D04
  name: Magnetic particle or dye penetrant test
  synonyms: [MPI, dye pen]
  description: Fine surface cracks in cleaned steel parts and welds are made visible.

- code: M_D05
  name: Electrical leak test of the membrane
  description: Current passes through a wetted membrane only where it is holed, which locates
    the leak.

- code: M_E01
  name: Ultrasonic pulse velocity
  synonyms: [UPV]
  description: Sound travels more slowly through voided, cracked or weakened concrete. It works
    best with access to opposite faces.

- code: M_E02
  name: Impact echo
  description: The echo of a light tap gives the depth of a delamination, void or back face
    from one side.

- code: M_E03
  name: Ultrasonic tomography
  description: An array of probes images voids, ducts and thickness from one face. Dense reinforcement
    blurs it.

- code: M_E04
  name: Ground-penetrating radar
  synonyms: [GPR]
  description: Radar maps bars, ducts, layers and damp zones quickly, also through asphalt.
    It cannot see into metal ducts.

- code: M_E05
  name: Acoustic emission
  description: Sensors listen for wires snapping and cracks growing. They report new damage
    only, not what happened before.

- code: M_E06
  name: Ultrasonic test of steel parts
  synonyms: [UT, thickness gauge]
  description: An echo gives the remaining thickness of a plate, or finds a break in a pin or
    bolt that is hidden in concrete.

- code: M_E07
  name: Radiography
  synonyms: [X-ray]
  description: X-rays or gamma rays picture bars, tendons and grout voids. Both faces must be
    reachable and the area cleared of people.

- code: M_E08
  name: Infrared thermography
  synonyms: [thermal imaging, thermal camera]
  description: Shallow delaminations and damp areas warm and cool at a different rate. It needs
    dry weather and a change in temperature.

- code: M_E09
  name: Pile integrity test
  description: The echo of a blow, or sound from a borehole alongside, shows a pile's length
    and major flaws.

- code: M_F01
  name: Crack mapping and width measurement
  synonyms: [crack gauge, crack card, comparator, crack survey]
  description: Record each crack's course, length and greatest width with a gauge, and the temperature.
    The pattern points to the cause.

- code: M_F02
  name: Crack movement monitoring
  synonyms: [tell-tale, crack monitor, Demec]
  description: Tell-tales or gauges tell a dormant crack from one that follows temperature or
    traffic, or keeps growing.

- code: M_F03
  name: Precise levelling
  synonyms: [elevation survey]
  description: Levels on fixed marks show sag, settlement and falls. Compare surveys made at
    similar temperatures.

- code: M_F04
  name: Total station or laser scan
  synonyms: [lidar, theodolite]
  description: A survey in three dimensions shows displacement, distortion and clearances against
    the drawings or an earlier survey.

- code: M_F05
  name: Plumb line or tiltmeter
  synonyms: [plumb bob]
  description: The lean of a pier or wall is measured, and repeated to see whether it is growing.

- code: M_F06
  name: Measuring joint and bearing movement
  description: Positions read in warm and cold weather show whether the support moves as it
    should, and how much travel is left.

- code: M_F07
  name: Straightedge and profile measurement
  description: A straightedge and wedge measure ruts, steps, wear and unevenness.

- code: M_F08
  name: Skid resistance test
  description: A pendulum or test wheel measures the grip of the wet surface.

- code: M_F09
  name: Tape, level and feeler gauge
  description: Simple measurements of gaps, heights, bulges and contact, to compare with the
    maker's limits.

- code: M_G01
  name: Moisture measurement
  description: A meter or humidity probe shows how wet the concrete is and where the water comes
    from.

- code: M_G02
  name: Surface water absorption
  description: The rate at which the surface takes up water shows the quality of the cover,
    or whether a sealer still works.

- code: M_G03
  name: Air permeability of the cover
  description: The decay of a vacuum on the surface shows how open the cover is. Damp concrete
    seems tighter than it is.

- code: M_G04
  name: Pressure or vacuum test of a duct
  description: Air drawn through a drilled hole gives the volume of a grout void, and shows
    whether it is open to the outside.

- code: M_H01
  name: Bed soundings or sonar
  synonyms: [scour survey, bathymetry, probing, channel cross-section, fathometer]
  description: Bed levels around the supports are compared with the foundation level. Scour
    holes can refill loosely as a flood falls.

- code: M_H02
  name: Boreholes and penetration tests
  synonyms: [soil borings, SPT, CPT]
  description: Samples and soundings give the layers, strength and compaction of the ground
    and fill.

- code: M_H03
  name: Piezometers
  description: Standpipes or sensors follow the water pressure behind walls and within slopes.

- code: M_H04
  name: Borehole inclinometer
  description: Repeated readings in a cased hole show the depth and speed of ground movement.

- code: M_H05
  name: Chemical analysis of soil and water
  description: Acidity, sulphates, chlorides and hardness show how aggressive the surroundings
    are.

- code: M_H06
  name: Hydraulic assessment
  synonyms: [scour evaluation, scour analysis]
  description: Calculated flows, speeds and scour depths show whether the opening or the drains
    are large enough.

- code: M_K01
  name: Phenolphthalein
  synonyms: [carbonation depth, carbonation test, pH indicator]
  description: Sprayed on a fresh break, it turns sound concrete pink and leaves carbonated
    concrete clear. Compare the depth with the cover.

- code: M_K02
  name: Silver nitrate spray
  description: A colour change on a fresh break shows roughly how far chlorides have gone. Carbonation
    disturbs it.

- code: M_K03
  name: Chloride profile
  synonyms: [chloride content, dust samples, powder samples]
  description: Dust or slices from several depths are analysed for chloride. The profile gives
    the content at the bars and the rate of ingress.

- code: M_K04
  name: Rapid chloride test on site
  description: An electrode or test strip screens drilling dust within the hour. Confirm some
    results in a laboratory.

- code: M_K05
  name: Sulphate content
  description: Sulphate at several depths, against that of the sound interior, shows attack
    from outside.

- code: M_K06
  name: Staining for alkali-silica gel
  description: 'A reagent marks gel on a fresh surface. It is a screening test: gel alone does
    not prove that it did the damage.'

- code: M_K07
  name: Cement content analysis
  description: Chemical analysis estimates the cement in hardened concrete, which is also needed
    to express chlorides by mass of cement.

- code: M_L01
  name: Static load test
  synonyms: [proof load, diagnostic load test]
  description: Deflections and strains under known vehicles show the real stiffness and load
    sharing. An engineer must set limits for stopping.

- code: M_L02
  name: Vibration measurement
  synonyms: [accelerometer]
  description: Accelerometers give frequencies, damping and comfort. Local damage changes them
    little, and temperature changes them too.

- code: M_L03
  name: Strain monitoring
  synonyms: [strain gauge]
  description: Gauges record the stress ranges that traffic and temperature really cause.

- code: M_L04
  name: Traffic survey or weigh-in-motion
  synonyms: [WIM, traffic count]
  description: Counts and axle weights show what the bridge carries, including overloads.

- code: M_L05
  name: Weighing reactions with jacks
  description: Lifting the deck slightly gives the load on each bearing.

- code: M_L06
  name: Stress release test
  description: The strain released by a small cut or core gives an estimate of the prestress
    that remains.

- code: M_L07
  name: Temperature logging
  description: Temperatures through the section, read together with movements, separate thermal
    effects from lasting change.

- code: M_L08
  name: Structural recalculation
  synonyms: [load rating, structural analysis]
  description: The member is analysed as built and as found, to see whether its loads explain
    the defect and what margin is left.

- code: M_N01
  name: Compressive strength of cores
  synonyms: [core test, cylinder strength, cube strength]
  description: Crushing cores gives the strength in place. Take several, and correct for their
    shape and any bars.

- code: M_N02
  name: Petrographic examination
  synonyms: [petrography, thin section]
  description: Thin sections under the microscope show the mix, its microcracks and the signs
    of frost, fire or chemical reaction.

- code: M_N03
  name: Electron microscopy and X-ray diffraction
  synonyms: [SEM, XRD]
  description: Deposits and reaction products are identified, which tells similar kinds of chemical
    attack apart.

- code: M_N04
  name: Residual expansion test
  description: Cores kept warm and damp for months show how much swelling is still to come.

- code: M_N05
  name: Air void analysis and frost test
  description: The spacing of air voids, or the scaling of a sample in repeated freezing, shows
    resistance to frost.

- code: M_N06
  name: Chloride migration or diffusion test
  synonyms: [RCPT, chloride permeability]
  description: A core is exposed to chlorides in the laboratory to measure how well the concrete
    resists them.

- code: M_N07
  name: Tensile test of steel
  synonyms: [coupon test, rebar sample]
  description: A sample from a lightly stressed place gives strength and ductility. Pitting
    reduces ductility first.

- code: M_N08
  name: Examination of a fracture
  description: The broken surface tells fatigue, overload and stress corrosion apart. Keep it
    dry and do not clean it.

- code: M_N09
  name: Tests on asphalt cores
  description: Voids, grading and binder hardness show whether the surfacing was badly made
    or has aged.

- code: M_N10
  name: Density and porosity of cores
  description: Weighing dry and saturated samples shows how well the concrete was proportioned
    and compacted.
