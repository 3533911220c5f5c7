// Where Vitest does not ask the matchers, as docs/testing.md says. Vitest 3 and 4 both run this.
import { Dict, GbTree } from 'ec-dictionary';

/** `expect` has the tester and the serializer. */
export function testLimits({ test, expect, vi }) {
  const pairs = [['a', 1]];

  test('toHaveReturnedWith ignores the tester, while toEqual of the result uses it', () => {
    const make = vi.fn(() => Dict.from(pairs));
    make();
    expect(make).not.toHaveReturnedWith(GbTree.from(pairs));
    expect(make.mock.results[0].value).toEqual(GbTree.from(pairs));
  });

  test("a snapshot shows a dictionary's insides where its property matchers name it", () => {
    const state = { named: GbTree.from(pairs), other: GbTree.from(pairs) };
    expect(state).toMatchInlineSnapshot(
      { named: GbTree.from([['a', expect.any(Number)]]) },
      `
      {
        "named": {
          "backend": {
            "name": "GbTree",
            "operations": [Function],
          },
          "data": [
            "a",
            Any<Number>,
          ],
        },
        "other": GbTree(1) {
          "a" => 1,
        },
      }
    `,
    );
  });
}
