import * as ec from 'ec-dictionary';
import * as erlang from 'ec-dictionary/erlang';
import * as graph from 'ec-dictionary/graph';
import * as json from 'ec-dictionary/json';
import * as set from 'ec-dictionary/set';
import * as views from 'ec-dictionary/view';
import scenario from './scenario.cjs';

console.log(scenario(ec, erlang, graph, set, json, views));
