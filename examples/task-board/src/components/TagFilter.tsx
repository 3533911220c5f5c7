import type { SortedDictionary } from 'ec-dictionary';
import { formatCount } from '../describe';
import { usePages } from './usePages';

type Props = {
  counts: SortedDictionary<string, number>;
  chosen?: string;
  onChoose: (tag?: string) => void;
};

export function TagFilter({ counts, chosen, onChoose }: Props) {
  const { offset, limit, pager } = usePages(counts.size, 12);
  return (
    <nav aria-label="Filter by tag" className="tags">
      <button aria-pressed={!chosen} onClick={() => onChoose(undefined)}>
        All tasks
      </button>
      {Array.from(counts.range({ offset, limit }), ([tag, count]) => (
        <button
          key={tag}
          aria-pressed={tag === chosen}
          onClick={() => onChoose(tag === chosen ? undefined : tag)}
        >
          #{tag} <small>{formatCount(count)}</small>
        </button>
      ))}
      {pager}
    </nav>
  );
}
