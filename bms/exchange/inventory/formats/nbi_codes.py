"""Codes of FHWA's Recording and Coding Guide (1995) and its later additions."""

from typing import NamedTuple


class State(NamedTuple):
    """With the degrees between which it lies, rounded outwards."""

    name: str
    south: float
    north: float
    west: float
    east: float

    def holds(self, latitude: float, longitude: float) -> bool:
        margin = 0.3  # for bridges on the border, which either state may report
        across = (longitude - self.west + margin) % 360  # Alaska crosses the date line.
        return (
            self.south - margin <= latitude <= self.north + margin
            and across <= self.east - self.west + 2 * margin
        )


STATES = {
    "01": State("Alabama", 30.1, 35.1, -88.5, -84.8),
    "02": State("Alaska", 51.2, 71.4, -187.6, -129.9),
    "04": State("Arizona", 31.3, 37.1, -114.9, -109.0),
    "05": State("Arkansas", 33.0, 36.5, -94.7, -89.6),
    "06": State("California", 32.5, 42.1, -124.5, -114.1),
    "08": State("Colorado", 36.9, 41.1, -109.1, -102.0),
    "09": State("Connecticut", 40.9, 42.1, -73.8, -71.7),
    "10": State("Delaware", 38.4, 39.9, -75.8, -75.0),
    "11": State("District of Columbia", 38.7, 39.0, -77.2, -76.9),
    "12": State("Florida", 24.4, 31.1, -87.7, -80.0),
    "13": State("Georgia", 30.3, 35.1, -85.7, -80.8),
    "15": State("Hawaii", 18.9, 22.3, -160.3, -154.8),
    "16": State("Idaho", 41.9, 49.1, -117.3, -111.0),
    "17": State("Illinois", 36.9, 42.6, -91.6, -87.4),
    "18": State("Indiana", 37.7, 41.8, -88.1, -84.7),
    "19": State("Iowa", 40.3, 43.6, -96.7, -90.1),
    "20": State("Kansas", 36.9, 40.1, -102.1, -94.5),
    "21": State("Kentucky", 36.4, 39.2, -89.6, -81.9),
    "22": State("Louisiana", 28.9, 33.1, -94.1, -88.8),
    "23": State("Maine", 42.9, 47.5, -71.1, -66.9),
    "24": State("Maryland", 37.9, 39.8, -79.5, -75.0),
    "25": State("Massachusetts", 41.2, 42.9, -73.6, -69.9),
    "26": State("Michigan", 41.6, 48.3, -90.5, -82.4),
    "27": State("Minnesota", 43.4, 49.4, -97.3, -89.4),
    "28": State("Mississippi", 30.1, 35.0, -91.7, -88.0),
    "29": State("Missouri", 35.9, 40.7, -95.8, -89.0),
    "30": State("Montana", 44.3, 49.1, -116.1, -104.0),
    "31": State("Nebraska", 39.9, 43.1, -104.1, -95.3),
    "32": State("Nevada", 35.0, 42.1, -120.1, -114.0),
    "33": State("New Hampshire", 42.6, 45.4, -72.6, -70.6),
    "34": State("New Jersey", 38.9, 41.4, -75.6, -73.8),
    "35": State("New Mexico", 31.3, 37.1, -109.1, -103.0),
    "36": State("New York", 40.4, 45.1, -79.8, -71.8),
    "37": State("North Carolina", 33.8, 36.6, -84.4, -75.4),
    "38": State("North Dakota", 45.9, 49.1, -104.1, -96.5),
    "39": State("Ohio", 38.4, 42.0, -84.9, -80.5),
    "40": State("Oklahoma", 33.6, 37.1, -103.1, -94.4),
    "41": State("Oregon", 41.9, 46.3, -124.6, -116.4),
    "42": State("Pennsylvania", 39.7, 42.3, -80.6, -74.6),
    "44": State("Rhode Island", 41.1, 42.1, -71.9, -71.1),
    "45": State("South Carolina", 32.0, 35.3, -83.4, -78.5),
    "46": State("South Dakota", 42.4, 46.0, -104.1, -96.4),
    "47": State("Tennessee", 34.9, 36.7, -90.4, -81.6),
    "48": State("Texas", 25.8, 36.6, -106.7, -93.5),
    "49": State("Utah", 36.9, 42.1, -114.1, -109.0),
    "50": State("Vermont", 42.7, 45.1, -73.5, -71.4),
    "51": State("Virginia", 36.5, 39.5, -83.7, -75.2),
    "53": State("Washington", 45.5, 49.1, -124.8, -116.9),
    "54": State("West Virginia", 37.2, 40.7, -82.7, -77.7),
    "55": State("Wisconsin", 42.4, 47.1, -92.9, -86.8),
    "56": State("Wyoming", 40.9, 45.1, -111.1, -104.0),
    "60": State("American Samoa", -14.6, -11.0, -171.1, -168.1),
    "66": State("Guam", 13.2, 13.7, 144.6, 145.0),
    "69": State("Northern Mariana Islands", 14.1, 20.6, 144.8, 146.1),
    "72": State("Puerto Rico", 17.8, 18.6, -68.0, -65.2),
    "78": State("Virgin Islands", 17.6, 18.5, -65.1, -64.5),
}

MATERIALS = {  # item 43A
    **dict.fromkeys("12", "reinforced_concrete"),
    **dict.fromkeys("34", "steel"),
    **dict.fromkeys("56", "prestressed_concrete"),
    "7": "timber",
    "8": "masonry",
    **dict.fromkeys("90", "other"),
}

STRUCTURE_TYPES = {  # item 43B, in InfoBridge's words
    "0": "Other",
    "1": "Slab",
    "2": "Stringer/Multi-beam or Girder",
    "3": "Girder and Floorbeam System",
    "4": "Tee Beam",
    "5": "Box Beam or Girders - Multiple",
    "6": "Box Beam or Girders - Single or Spread",
    "7": "Frame",
    "8": "Orthotropic",
    "9": "Truss - Deck",
    "10": "Truss - Thru",
    "11": "Arch - Deck",
    "12": "Arch - Thru",
    "13": "Suspension",
    "14": "Stayed Girder",
    "15": "Movable - Lift",
    "16": "Movable - Bascule",
    "17": "Movable - Swing",
    "18": "Tunnel",
    "19": "Culvert",
    "20": "Mixed Types",
    "21": "Segmental Box Girder",
    "22": "Channel Beam",
}

DESIGN_LOADS = {  # item 31
    "0": "",
    "1": "H 10",
    "2": "H 15",
    "3": "HS 15",
    "4": "H 20",
    "5": "HS 20",
    "6": "HS 20+Mod",
    "7": "Pedestrian",
    "8": "Railroad",
    "9": "HS 25",
    "A": "HL 93",
    "B": "Greater than HL 93",
    "C": "Other",
}

OWNERS = {  # item 22
    "1": "State Highway Agency",
    "2": "County Highway Agency",
    "3": "Town or Township Highway Agency",
    "4": "City or Municipal Highway Agency",
    "11": "State Park, Forest, or Reservation Agency",
    "12": "Local Park, Forest, or Reservation Agency",
    "21": "Other State Agencies",
    "25": "Other Local Agencies",
    "26": "Private (Other Than Railroad)",
    "27": "Railroad",
    "31": "State Toll Authority",
    "32": "Local Toll Authority",
    "60": "Other Federal Agencies",
    "61": "Indian Tribal Government",
    "62": "Bureau of Indian Affairs",
    "63": "Bureau of Fish and Wildlife",
    "64": "U.S. Forest Service",
    "66": "National Park Service",
    "67": "Tennessee Valley Authority",
    "68": "Bureau of Land Management",
    "69": "Bureau of Reclamation",
    "70": "Corps of Engineers (Civil)",
    "71": "Corps of Engineers (Military)",
    "72": "Air Force",
    "73": "Navy/Marines",
    "74": "Army",
    "75": "NASA",
    "76": "Metropolitan Washington Airports Service",
    "80": "Unknown",
}
FEDERAL_OWNERS = range(57, 80)

# Items 92 and 93: the letter, and the inspection that it stands for.
SPECIAL_INSPECTIONS = {"A": "fracture_critical", "B": "underwater", "C": "special"}
