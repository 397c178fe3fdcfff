# The example county. Every name, figure and finding here is invented.
#
# Times count back from the day of loading: `age` and `ago` in years, `seen` (the last inspection)
# in months. There are six inspections, two years apart, and `ratings` has a digit for each: for
# deck, superstructure and substructure, or for a culvert. A defect is open from inspection `since`
# (1 to 6) until it is found repaired at `until`. `model` names a file in examples/, whose
# cross-sections are used, and whose test results join the last inspection.

roads:
  Coast Road: {daily_traffic: 8200, truck_share: 11, detour: 9, district: Coast}
  Market Road: {daily_traffic: 11500, truck_share: 14, detour: 7, district: Lowlands}
  Upland Road: {daily_traffic: 3400, truck_share: 9, detour: 14, district: Uplands}
  Valley Road: {daily_traffic: 2100, truck_share: 7, detour: 11, district: Uplands}
  Quarry Lane: {daily_traffic: 650, truck_share: 16, detour: 6, district: Lowlands}
  Abbey Lane: {daily_traffic: 380, truck_share: 4, detour: 5, district: Lowlands}

defects:
  joint: {defect: A_F12, location: Joint at the east abutment, extent: 6, extent_unit: m, stability: C, picture: damp}
  damp: {defect: A_C02, location: Face of the west abutment, extent: 3, stability: C, picture: damp}
  drain: {defect: A_H02, location: "Gullies, north kerb", extent: 2, extent_unit: each, urgency: 2, stability: C}
  rust: {defect: A_C01, location: South edge beam, extent: 1.5, stability: C, picture: rust}
  pothole: {defect: A_G03, location: Eastbound wheel track, extent: 0.6, urgency: 1, stability: C, traffic: 2}
  ivy: {defect: A_B07, location: Wing walls, extent: 12, stability: C}
  debris: {defect: A_B08, location: Upstream opening, extent: 1, extent_unit: each, urgency: 2, stability: C}
  paint: {defect: A_I06, location: Both railings, extent: 30, extent_unit: m, stability: C}
  barrier: {defect: A_I04, location: North approach, extent: 4, extent_unit: m, urgency: 1, stability: C, traffic: 2}
  spall: {defect: A_C07, location: Pier cap under the joint, extent: 2.5, urgency: 2, stability: A, picture: spall}
  shear: {defect: A_C12, location: "Outer beam, 1 m from the west bearing", extent: 0.7, extent_unit: m, urgency: 1, stability: A, picture: crack, notes: It is 0.5 mm wide.}
  scour: {defect: A_B01, location: Upstream end of the middle pier, extent: 5, urgency: 0, stability: A, traffic: 1, notes: The flood has undermined 0.6 m of the footing.}

bridges:
  - {name: Saltmarsh Bridge, road: Coast Road, crosses: Saltmarsh Creek, at: [52.262, -6.872], model: box-beams, shape: girder, age: 48, seen: 7,
     ratings: [777666, 776655, 887777], defects: [{is: joint, since: 3}, {is: rust, since: 5}]}
  - {name: Heron Inlet Bridge, road: Coast Road, crosses: Heron Inlet, at: [52.284, -6.781], model: prestressed-girders, shape: girder, age: 34, seen: 23,
     ratings: [887777, 888877, 888777], defects: [{is: drain, since: 6}], works: [{technique: R_C04, ago: 6, cost: 14200}]}
  - {name: Eelgrass Culvert, road: Coast Road, crosses: Eelgrass Drain, at: [52.258, -6.672], model: box-culvert, shape: culvert, age: 41, seen: 11,
     ratings: [877776], defects: [{is: debris, since: 4, until: 5}]}
  - {name: Ferry Point Bridge, road: Coast Road, crosses: Ferry Sound, at: [52.226, -6.561], material: steel, shape: truss, size: [1, 27, 7.2], age: 71, seen: 14,
     ratings: [665555, 655544, 666655], defects: [{is: paint, since: 2}, {is: joint, since: 4}], posted: 18}
  - {name: Lighthouse Underpass, road: Coast Road, crosses: Lighthouse Track, at: [52.232, -6.432], model: rigid-frame, shape: frame, age: 27, seen: 4,
     ratings: [888887, 888888, 888877]}
  - {name: Oyster Quay Bridge, road: Coast Road, crosses: Oyster Brook, at: [52.298, -6.502], material: prestressed_concrete, shape: girder, size: [3, 54, 11.5], age: 52, seen: 26,
     ratings: [666555, 776666, 766655], defects: [{is: joint, since: 3}, {is: spall, since: 6}]}
  - {name: Harbour Gate Flyover, road: Coast Road, crosses: Market Road, at: [52.352, -6.556], model: corroding-slab, shape: slab, age: 58, seen: 3,
     ratings: [766655, 766554, 777666], defects: [{is: joint, since: 2, until: 4}], drawing: true, detailed: 6}
  - {name: Curlew Bridge, road: Coast Road, crosses: Curlew Water, at: [52.406, -6.474], model: initiation, shape: slab, age: 21, seen: 16,
     ratings: [988888, 998888, 998887], drawing: true}
  - {name: Dune Culvert, road: Coast Road, crosses: Dune Drain, at: [52.447, -6.385], shape: culvert, size: [2, 6.4, 16], age: 36, seen: 9,
     ratings: [777766]}
  - {name: Samphire Bridge, road: Coast Road, crosses: Samphire Creek, at: [52.503, -6.318], model: initiation, shape: slab, age: 44, seen: 22, exposure: high,
     ratings: [777666, 777766, 877777], defects: [{is: rust, since: 4}, {is: drain, since: 6}], drawing: true}
  - {name: North Strand Bridge, road: Coast Road, crosses: Strand Brook, at: [52.561, -6.262], material: prestressed_concrete, shape: girder, size: [2, 38, 11.5], age: 16, seen: 13,
     ratings: [998888, 999888, 998888]}

  - {name: Alder Viaduct, road: Market Road, crosses: River Alderwyn, at: [52.421, -6.937], material: steel, shape: steel girder, size: [3, 84, 12.5], age: 46, seen: 23,
     ratings: [655877, 776666, 777776], defects: [{is: pothole, since: 2, until: 4}, {is: paint, since: 5}], works: [{technique: R_G04, ago: 7, cost: 168000}]}
  - {name: Tanyard Bridge, road: Market Road, crosses: Tanyard Brook, at: [52.404, -6.846], model: uk-bridge-1, shape: slab, age: 41, seen: 10,
     ratings: [777776, 777777, 877777], defects: [{is: damp, since: 3}]}
  - {name: Drovers Underpass, road: Market Road, crosses: Drovers Way, at: [52.389, -6.757], model: rigid-frame, shape: frame, age: 51, seen: 18,
     ratings: [777666, 777776, 777666], defects: [{is: damp, since: 2}, {is: barrier, since: 5, until: 6}]}
  - {name: Maltings Bridge, road: Market Road, crosses: Maltings Cut, at: [52.371, -6.659], model: prestressed-girders, shape: girder, age: 38, seen: 2,
     ratings: [777766, 887776, 887777], defects: [{is: shear, since: 6}, {is: joint, since: 5}]}
  - {name: Fairgreen Bridge, road: Market Road, crosses: Upland Road, at: [52.361, -6.604], material: prestressed_concrete, shape: girder, size: [2, 42, 13], age: 24, seen: 6,
     ratings: [888777, 888887, 888888], defects: [{is: drain, since: 5, until: 6}]}

  - {name: Orchard Culvert, road: Upland Road, crosses: Orchard Stream, at: [52.424, -6.622], shape: culvert, size: [1, 3.8, 13], age: 19, seen: 20,
     ratings: [988888]}
  - {name: Millrace Bridge, road: Upland Road, crosses: Millrace Stream, at: [52.468, -6.597], material: masonry, shape: arch, size: [3, 27, 7.2], age: 168, seen: 1,
     ratings: [666666, 666655, 665553], defects: [{is: ivy, since: 1}, {is: scour, since: 6}], scour_critical: true}
  - {name: Bracken Bridge, road: Upland Road, crosses: Bracken Burn, at: [52.516, -6.563], model: initiation, shape: slab, age: 33, seen: 24.6, exposure: low,
     ratings: [887777, 888777, 888877], pending: pothole}
  - {name: Larch Hill Bridge, road: Upland Road, crosses: Larch Beck, at: [52.562, -6.521], shape: slab, size: [2, 19, 8.6], age: 63, seen: 17,
     ratings: [655555, 666555, 666665], defects: [{is: rust, since: 2}, {is: damp, since: 4}]}
  - {name: Summit Underpass, road: Upland Road, crosses: Peat Track, at: [52.603, -6.468], model: rigid-frame, shape: frame, age: 14, seen: 8,
     ratings: [999888, 999988, 998888]}

  - {name: Osier Bridge, road: Valley Road, crosses: River Alderwyn, at: [52.358, -6.976], material: masonry, shape: arch, size: [4, 44, 7.6], age: 142, seen: 12,
     ratings: [666666, 655777, 666666], defects: [{is: ivy, since: 2, until: 4}, {is: damp, since: 5}]}
  - {name: Kingfisher Bridge, road: Valley Road, crosses: River Alderwyn, at: [52.471, -6.932], model: prestressed-girders, shape: girder, age: 18, seen: 15,
     ratings: [988888, 999888, 998888]}
  - {name: Weir Bridge, road: Valley Road, crosses: River Alderwyn, at: [52.548, -6.940], material: steel, shape: truss, size: [1, 38, 7.4], age: 88, seen: 21,
     ratings: [554777, 554666, 666655], defects: [{is: paint, since: 1, until: 4}], works: [{technique: R_G04, ago: 6.5, cost: 52000}]}
  - {name: Hazel Ford Bridge, road: Valley Road, crosses: Hazel Beck, at: [52.572, -6.838], model: initiation, shape: slab, age: 56, seen: 5, bars: 25,
     ratings: [665777, 655777, 777666], defects: [{is: rust, since: 1, until: 4}], works: [{technique: R_D01, ago: 5.5, cost: 31500}]}
  - {name: Shepherds Culvert, road: Valley Road, crosses: Fold Stream, at: [52.586, -6.722], shape: culvert, size: [1, 4.2, 11], age: 59, seen: 29,
     ratings: [666555], defects: [{is: debris, since: 5}]}
  - {name: Rowan Bridge, road: Valley Road, crosses: Rowan Burn, at: [52.579, -6.618], material: steel, shape: steel girder, size: [1, 21, 8.2], age: 31, seen: 19,
     ratings: [877777, 887777, 888777]}

  - {name: Limekiln Bridge, road: Quarry Lane, crosses: Limekiln Brook, at: [52.446, -6.781], shape: slab, size: [2, 16, 6.8], age: 79, seen: 11,
     ratings: [555444, 555544, 665555], defects: [{is: spall, since: 4}, {is: pothole, since: 6}]}
  - {name: Flint Culvert, road: Quarry Lane, crosses: Flint Drain, at: [52.489, -6.742], shape: culvert, size: [2, 5.6, 9], age: 29, seen: 23.5,
     ratings: [888777]}
  - {name: Sawpit Bridge, road: Quarry Lane, crosses: Sawpit Beck, at: [52.527, -6.688], material: timber, shape: trestle, size: [4, 18, 5.2], age: 39, seen: 7,
     ratings: [766655, 776666, 766655], defects: [{is: debris, since: 6}]}

  - {name: Abbey Bridge, road: Abbey Lane, crosses: Abbey Stream, at: [52.338, -6.842], material: masonry, shape: arch, size: [1, 11, 6], age: 196, seen: 16,
     ratings: [777777, 777766, 777777], defects: [{is: ivy, since: 4}]}
  - {name: Glebe Bridge, road: Abbey Lane, crosses: Glebe Brook, at: [52.318, -6.704], model: initiation, shape: slab, age: 12, seen: 9, exposure: low,
     ratings: [999888, 999998, 999888]}
