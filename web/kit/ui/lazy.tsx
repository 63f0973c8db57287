import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";

type Loader<T> = () => Promise<{ default: T }>;

const loaded = new WeakMap<Loader<unknown>, unknown>();

/** A module's default export once it has loaded, or an Error if it could not be. `load` must not change. */
export function useLoaded<T>(load: Loader<T>): T | Error | undefined {
  const [failure, setFailure] = useState<Error>();
  const [, setLoads] = useState(0);
  const module = loaded.get(load) as T | undefined;
  useEffect(() => {
    if (module !== undefined) return;
    load().then((arrived) => {
      loaded.set(load, arrived.default);
      setLoads((count) => count + 1);
    }, setFailure);
  }, [load]);
  return module ?? failure;
}

export const LoadFailure = (): JSX.Element => (
  <p class="callout problem">This part could not be loaded. Check the connection and reload.</p>
);

export function Loaded<P extends object>({ load, props }: { load: Loader<ComponentType<P>>; props: P }): JSX.Element {
  const Component = useLoaded(load);
  if (Component instanceof Error) return <LoadFailure />;
  return Component ? <Component {...props} /> : <div aria-busy="true" />;
}

/** A component whose code is fetched when it is first shown. */
export const lazy =
  <P extends object>(load: Loader<ComponentType<P>>) =>
  (props: P): JSX.Element => <Loaded load={load} props={props} />;

/** Keeps a fault in one view from taking the inputs down with it. It tries again when `retryOn` changes. */
export function Guard({ retryOn, children }: { retryOn: unknown; children: ComponentChildren }): JSX.Element {
  const [error, reset] = useErrorBoundary((fault) => console.error(fault));
  useEffect(() => {
    if (error) reset();
  }, [retryOn]);
  return <>{error ? <span class="callout problem">This view could not be drawn.</span> : children}</>;
}
