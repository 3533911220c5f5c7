// Mounts the recipes of "Derived data" on a state of their own, and notes what they render.
import { configureStore } from '@reduxjs/toolkit';
import { MapDict, removeIn, setIn } from 'ec-dictionary';
import { Profiler, StrictMode, createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { createApp, nextTick, reactive, ref } from 'vue/dist/vue.esm-bundler.js';
import { Agenda, Overdue, Row } from '../build/recipes/agenda.tsx';
import { Planner, usePlanner } from '../build/recipes/planner.tsx';
import { useAgenda } from '../build/recipes/useAgenda.ts';

const { document } = globalThis;

/** Task number `i` is due on day `100 + i`, and every tenth is Alma's. */
const firstState = () => ({
  tasks: MapDict.from(
    Array.from({ length: 500 }, (_, i) => [
      `t${i}`,
      { title: `t${i}`, owner: i % 10 ? 'bo' : 'al', due: `${100 + i}`, done: false },
    ]),
  ),
  names: MapDict.fromObject({ al: 'Alma', bo: 'Boris' }),
});

/** The titles of the rows that have rendered, and whether anything has. */
let rendered;
const note = (row) => rendered.rows.push(row.title);
const noteAny = () => void (rendered.any = true);

const drawRow = Row.type;
Row.type = (props) => (note(props.row), drawRow(props));

function inReact(element, isStrict, put, treeFor) {
  const root = createRoot(element);
  return {
    setState: (state) => flushSync(() => put(state)),
    setToday(today) {
      const tree = h(Profiler, { id: 'all', onRender: noteAny }, treeFor(today));
      flushSync(() => root.render(isStrict ? h(StrictMode, null, tree) : tree));
    },
    unmount: () => root.unmount(),
  };
}

const MOUNTS = {
  'React Redux'(element, first, isStrict) {
    const store = configureStore({
      reducer: (state = first, action) => action.state ?? state,
      // The recipe for Redux Toolkit has the first check. The second would warn of a busy machine.
      middleware: (defaults) =>
        defaults({ serializableCheck: false, immutableCheck: { warnAfter: Infinity } }),
    });
    const checks = { stabilityCheck: 'always', identityFunctionCheck: 'always' };
    return inReact(
      element,
      isStrict,
      (state) => store.dispatch({ type: 'put', state }),
      (today) => h(Provider, { store, ...checks }, h(Agenda), h(Overdue, { today })),
    );
  },

  Zustand(element, first, isStrict) {
    usePlanner.setState(first);
    return inReact(element, isStrict, usePlanner.setState, (today) => h(Planner, { today }));
  },

  Vue(element, first) {
    const state = ref(first);
    const props = reactive({ today: '' });
    const app = createApp({
      components: {
        Row: {
          props: ['row'],
          setup: () => ({ note }),
          template: '<li>{{ note(row) && row.title }}: {{ row.name }}</li>',
        },
      },
      setup: () => useAgenda(state, props),
      updated: noteAny,
      template: `
        <Row v-for="[[, id], row] in rows" :key="id" :row="row" />
        <output>{{ overdue.size }}</output>`,
    });
    app.mount(element);
    return {
      setState: (next) => void (state.value = next),
      setToday: (today) => void (props.today = today),
      unmount: () => app.unmount(),
    };
  },
};

/** Each method but `unmount` takes a step, and gives what has rendered and what is now shown. */
export function mountAgenda(framework, isStrict) {
  const element = document.body.appendChild(document.createElement('div'));
  const states = [firstState()];
  rendered = { rows: [], any: false };
  const { setState, setToday, unmount } = MOUNTS[framework](element, states[0], isStrict);

  const step =
    (act) =>
    async (...given) => {
      const old = new Set(element.querySelectorAll('li'));
      act(...given);
      await nextTick();
      const items = [...element.querySelectorAll('li')];
      const seen = {
        rendered,
        mounted: items.filter((item) => !old.has(item)).length,
        lines: items.map((item) => item.textContent),
        overdue: Number(element.querySelector('output').textContent),
      };
      rendered = { rows: [], any: false };
      return seen;
    };
  const edit = (change) =>
    step((...given) => {
      states.push(change(states.at(-1), ...given));
      setState(states.at(-1));
    });

  return {
    today: step(setToday),
    set: edit(setIn),
    remove: edit(removeIn),
    undo: edit(() => states.at(-2)),
    unmount,
  };
}
