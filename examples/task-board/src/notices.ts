// What the user is told, until they dismiss it.
import { create } from 'zustand';

export const useNotices = create<string[]>(() => []);

export function tell(notice: string): void {
  useNotices.setState((all) => [...new Set([...all, notice])], true);
}

export function dismiss(notice: string): void {
  useNotices.setState((all) => all.filter((other) => other !== notice), true);
}
