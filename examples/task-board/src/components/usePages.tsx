import { useState } from 'react';
import { formatCount } from '../describe';

/** Which of `count` items to show, and the buttons that turn. Another `list` starts at page 1. */
export function usePages(count: number, limit: number, list?: string) {
  const [wanted, setWanted] = useState({ list, page: 1 });
  const turnTo = (page: number) => setWanted({ list, page });
  const last = Math.max(1, Math.ceil(count / limit));
  const page = wanted.list === list ? Math.min(wanted.page, last) : 1;

  const button = (label: string, sign: string, to: number) => (
    <button aria-label={label} disabled={to === page} onClick={() => turnTo(to)}>
      {sign}
    </button>
  );
  const pager = last > 1 && (
    <div className="row pager">
      {button('First page', '«', 1)}
      {button('Previous page', '‹', Math.max(page - 1, 1))}
      <small>
        {formatCount(page)} of {formatCount(last)}
      </small>
      {button('Next page', '›', Math.min(page + 1, last))}
      {button('Last page', '»', last)}
    </div>
  );
  const turnToItem = (index: number) => turnTo(Math.floor(index / limit) + 1);
  return { offset: (page - 1) * limit, limit, pager, turnToItem };
}
