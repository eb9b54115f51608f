/** `status` is 0 if there was no answer from the API. */
export class ApiError extends Error {
  readonly status: number;

  constructor(status: number) {
    super(status === 0 ? 'The API cannot be reached.' : `The API answered ${status}.`);
    this.status = status;
  }
}

/** The window gets an event of this name when the API no longer knows the user. */
export const sessionEnded = 'portal:session-ended';

const patience = 30_000;

function failUnanswered(): never {
  throw new ApiError(0);
}

export async function request<Answer>(path: string, method = 'GET', body?: object): Promise<Answer> {
  const response = await fetch(`/api/${path}`, {
    method,
    headers: body && { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(patience),
  }).catch(failUnanswered);
  // A static server answers too, but not in JSON.
  if (!response.headers.get('Content-Type')?.includes('json')) failUnanswered();
  if (response.status === 401 && path !== 'session') dispatchEvent(new Event(sessionEnded));
  if (!response.ok) throw new ApiError(response.status);
  return (await response.json().catch(failUnanswered)) as Answer;
}
