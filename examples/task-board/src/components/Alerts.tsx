import { dismissNotice, sync, useStore } from '../store';

export function Alerts() {
  const { saveError, notice } = useStore();
  return (
    <>
      {saveError && (
        <div role="alert" className="row">
          <span>The board could not be saved, so keep this tab open. {saveError}</span>
          <button onClick={sync}>Try again</button>
        </div>
      )}
      {notice && (
        <div role="alert" className="row">
          <span>{notice}</span>
          <button onClick={dismissNotice}>Dismiss</button>
        </div>
      )}
    </>
  );
}
