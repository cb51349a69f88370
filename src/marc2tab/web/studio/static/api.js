// Addresses are relative, so that each carries the token that the page's own address starts with.

export class Unreachable extends Error {
  message = "The studio is not running. Start it again: this browser keeps your unsaved edits.";
}

export async function call(route, body) {
  const post = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/${route}`, post).catch(() => null);
  if (!response || response.status === 403) throw new Unreachable();
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

const MILLISECONDS_BETWEEN_LOOKS = 300;

/** Starts a job. `outcome` is its result, or null once `stop` has been called. */
export function startJob(order, onProgress = () => {}) {
  let stopped = false;
  async function follow() {
    const { id } = await call("jobs", order);
    while (!stopped) {
      const status = await call(`jobs/${id}`);
      if (stopped) break;
      if (status.error) throw new Error(status.error);
      if (status.result) return status.result;
      onProgress(status);
      await new Promise((resume) => setTimeout(resume, MILLISECONDS_BETWEEN_LOOKS));
    }
    await call(`jobs/${id}/stop`, {});
    return null;
  }
  return { outcome: follow(), stop: () => { stopped = true; } };
}
