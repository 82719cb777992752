import { isBefore, isKnownTo } from "../model/moments.ts";
import { LIMITS } from "../plan.ts";

const { lease, skew } = LIMITS;

export const ONCE = {
  *"exclusive work runs alone"(model) {
    const { holds } = model.history;
    for (const first of holds) {
      for (const second of holds) {
        if (!isBefore(first.from, second.from) || !isBefore(second.from, first.to)) continue;
        if (!model.continues(second.id, first.id)) continue;
        if (hasRunOut(first, second.from)) model.history.count("lease taken over");
        else yield `${second.visit.name} runs while ${first.visit.name} holds the lease`;
      }
    }
  },

  *"exclusive work never overwrites its successor's"(model) {
    for (const { visit, found } of model.sightings) {
      const changes = (found.data.log ?? []).map((tag) => model.history.changes.get(tag));
      const blind = changes
        .filter(({ kind }) => kind === "refresh")
        .find(({ saw }, at) => saw !== at);
      if (blind) yield `${visit.name} sees ${blind.tag}, which was made without an earlier result`;
    }
  },

  *"exclusive gives up only with cause"(model) {
    for (const hold of model.history.holds) {
      if (hold.refusal && !mayBeRefused(model, hold))
        yield `${hold.visit.name} gets ${hold.refusal}`;
    }
  },

  *"a logout waits for nobody"(model) {
    for (const { name, waits, handler } of model.history.visits) {
      if (handler?.step.script.join() === "logout" && waits > 0) yield `${name} waits`;
    }
  },

  *"a value is consumed at most once"(model) {
    for (const claim of model.history.claims) {
      const { visit, id, code, to } = claim;
      if (!code || !id) continue;
      for (const other of model.history.claims) {
        if (other === claim || other.code !== code || !other.id) continue;
        if (model.continues(other.id, id))
          yield `${visit.name} and ${other.visit.name} get ${code}`;
        else model.allow("a login's copy holds a consumed value", !model.continues(id, other.id));
      }
      for (const read of model.sightings) {
        if (read.found.code === code && isKnownTo(read, to) && model.continues(read.found.id, id)) {
          yield `${read.visit.name} sees ${code}, which ${visit.name} has consumed`;
        }
      }
    }
  },

  *"a value goes to somebody"(model) {
    const { claims, changes } = model.history;
    for (const claim of claims) {
      const { visit, id, code, from, to, isOwn } = claim;
      if (code || !id || !to || isOwn || model.mayHaveEnded(id, claim)) continue;
      for (const { kind, tag, commit } of changes.values()) {
        if (kind !== "issue" || commit.outcome !== "saved" || !isBefore(commit.to, from)) continue;
        const mayHaveIt = (other) =>
          other !== claim &&
          (other.code || other.isOwn || other.visit.faults > 0) &&
          isBefore(other.from, to) &&
          (other.visit.isStalled || isBefore(commit.from, other.visit.to));
        if (model.continues(id, commit.id) && !claims.some(mayHaveIt)) {
          yield `${visit.name} does not get ${tag}, and nobody else has`;
        }
      }
    }
  },
};

function hasRunOut({ calledAt }, moment) {
  return moment.time + skew >= calledAt.time + lease;
}

function mayBeRefused(model, hold) {
  const { visit, id, refusal, calledAt, returnedAt, commit } = hold;
  const span = { from: calledAt, to: returnedAt };
  if (refusal === "LOCK_TIMEOUT") return returnedAt.time - calledAt.time >= 2 * lease;
  if (refusal === "LOCK_LOST" && hasRunOut(hold, returnedAt)) return true;
  if (!commit || commit.move)
    return model.mayHaveEnded(id, span) || (commit && model.mayHaveEnded(commit.id, span));
  // The work has spent something, so a mere change of id must not lose its result.
  const hasMoved = model.movesFrom(id).length > 0;
  return !model.isSurelyAlive(id, span) || (hasMoved && visit.faults > 0);
}
