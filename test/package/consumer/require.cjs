const scenario = require('./scenario.cjs');

console.log(
  scenario(
    require('ec-dictionary'),
    require('ec-dictionary/erlang'),
    require('ec-dictionary/graph'),
    require('ec-dictionary/set'),
    require('ec-dictionary/json'),
    require('ec-dictionary/view'),
  ),
);
