name: railway
description: A few lines between European cities
nodes:
  - [LON, London]
  - [PAR, Paris]
  - [BRU, Brussels]
  - [CGN, Köln]
  - [FRA, Frankfurt]
  - [ZRH, Zürich]
  - [MIL, Milano]
edges:
  - [LON, PAR, Eurostar]
  - [LON, BRU, Eurostar]
  - [PAR, BRU]
  - [BRU, CGN, ICE]
  - [CGN, FRA, ICE]
  - [FRA, ZRH, ICE]
  - [PAR, ZRH, TGV]
  - [ZRH, MIL, EuroCity]
