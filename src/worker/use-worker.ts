import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { WorkerClient } from './client.ts';
import type { AnswerOf, Handlers, RequestOf } from './protocol.ts';

export interface WorkerResult<Value> {
  /** The last good answer. It stays while a newer one is awaited, and after an error. */
  value: Value | undefined;
  error: Error | undefined;
  /** Whether the present request is still unanswered. */
  busy: boolean;
  retry(): void;
}

/** Structural equality of plain data. It is quick on a large text that has not changed, as JSON would not be. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (!Array.isArray(a) && Object.getPrototypeOf(a) !== Object.prototype) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length && entries.every(([key, value]) => isSameData(value, Reflect.get(b, key)))
  );
}

/** The same object from one render to the next, for as long as its contents are the same. */
export function useSameData<T>(data: T): T {
  const latest = useRef(data);
  if (!isSameData(latest.current, data)) latest.current = data;
  return latest.current;
}

/**
 * Keeps the worker's answer to the latest request. While `request` is null, nothing is started. What a handler reports
 * as progress is taken for a provisional answer.
 */
export function useWorker<Api extends Handlers, Method extends keyof Api & string>(
  client: WorkerClient<Api>,
  method: Method,
  request: RequestOf<Api, Method> | null,
  initial?: AnswerOf<Api, Method>,
): WorkerResult<AnswerOf<Api, Method>> {
  const [attempt, setAttempt] = useState(0);
  const question = useSameData({ method, request, attempt });
  const [outcome, setOutcome] = useState<{ question?: unknown; value?: AnswerOf<Api, Method>; error?: Error }>({});

  // A layout effect, so that the worker has a keystroke before the browser paints it.
  useLayoutEffect(() => {
    if (question.request === null) return;
    const controller = new AbortController();
    const onProgress = (value: unknown) =>
      controller.signal.aborted || setOutcome({ value: value as AnswerOf<Api, Method> });
    let isAnswered = false;
    client.call(question.method, question.request, { signal: controller.signal, onProgress }).then(
      (value) => {
        isAnswered = true;
        setOutcome({ question, value });
      },
      (error: Error) => controller.signal.aborted || setOutcome(({ value }) => ({ question, value, error })),
    );
    // Aborting builds an exception, which is a millisecond of every keystroke.
    return () => {
      if (!isAnswered) controller.abort();
    };
  }, [client, question]);

  return {
    value: outcome.value ?? initial,
    error: request === null ? undefined : outcome.error,
    busy: request !== null && outcome.question !== question,
    retry: () => setAttempt((count) => count + 1),
  };
}
