// Mounts the recipes that draw something, and hands the others to the test.
import { Dict, MapDict, diffIn } from 'ec-dictionary';
import { HashSet } from 'ec-dictionary/set';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import superjson from 'superjson';
import { createApp } from 'vue/dist/vue.esm-bundler.js';
import { Basket } from '../build/recipes/basket.tsx';
import '../build/recipes/debug.ts';
import { send, worker } from '../build/recipes/mirror.ts';
import * as devalue from '../build/recipes/serialisers.ts';
import { useStock } from '../build/recipes/stock.ts';
import { actions, store } from '../build/recipes/todos.ts';
import { useVisits } from '../build/recipes/visits.ts';
import { mountAgenda } from './agendas.js';

createRoot(globalThis.document.querySelector('#react')).render(createElement(Basket));

createApp({
  setup: useStock,
  template: `
    <button v-for="[fruit, count] in stock" @click="sell(fruit)">{{ count }} {{ fruit }}</button>
    <output>{{ total }}</output>`,
}).mount('#vue');

globalThis.recipes = {
  Dict,
  HashSet,
  MapDict,
  diffIn,
  actions,
  store,
  useVisits,
  mountAgenda,
  send,
  worker,
  serialisers: { superjson, devalue },
};
