# Each module has a `chain` of functions that call each other in turn, or one `caller` with a
# list of `callees`. `across` lists the calls from one module into another.
modules:
  server:
    chain: [accept, parse, route, respond]
  orders:
    caller: place
    callees: [validate, price, save]
  store:
    chain: [put, encode, write]
across:
  - [server.route, orders.place]
  - [orders.save, store.put]
