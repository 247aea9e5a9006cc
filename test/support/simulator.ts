const SLACK = 1e-6;

/** Plays a plan by the statement's rules alone, trusting nothing but who speaks where and when. */
export function replay({ states }, plan) {
  const spoken = states.map(() => 0);
  const hasCollaborator = (index) =>
    states[index].b !== null && spoken[index] >= states[index].b - SLACK;
  let clock = 0;
  let team = 1;
  for (const { state, speakers, start, end } of plan) {
    if (start < clock || end < start) throw new Error(`time runs backwards in state ${state}`);
    if (speakers > team) throw new Error(`${speakers} speak in state ${state}, of ${team}`);
    const had = hasCollaborator(state - 1);
    spoken[state - 1] += speakers * (end - start);
    if (!had && hasCollaborator(state - 1)) team++;
    clock = end;
  }
  return {
    hours: clock,
    votes: states.filter(({ a }, index) => spoken[index] >= a - SLACK).length,
  };
}
