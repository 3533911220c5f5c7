import { dismiss, useNotices } from '../notices';
import { sync, useStore } from '../store';

export function Alerts() {
  const saveError = useStore((store) => store.saveError);
  const notices = useNotices();
  return (
    <>
      {saveError && (
        <div role="alert" className="row">
          <span>The board could not be saved, so keep this tab open. {saveError}</span>
          <button onClick={sync}>Try again</button>
        </div>
      )}
      {notices.map((notice) => (
        <div key={notice} role="alert" className="row">
          <span>{notice}</span>
          <button onClick={() => dismiss(notice)}>Dismiss</button>
        </div>
      ))}
    </>
  );
}
