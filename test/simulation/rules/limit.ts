import { isBefore } from "../model/moments.ts";
import { LIMITS } from "../plan.ts";

export const LIMIT = {
  *"a user keeps no more sessions than the limit"(model) {
    for (const [user, { ids }] of model.history.lists) {
      if (!(ids.length > model.plan.limit)) continue;
      if (model.allow("an outage leaves too many sessions", hasMetFaults(model, user))) continue;
      const counted = ids.filter((id) => !mayHaveSeemedExpired(model, user, id));
      const isWithin = counted.length <= model.plan.limit;
      if (model.allow("a fast clock does not count a session near its end", isWithin)) continue;
      yield `${user} has ${ids.length} sessions`;
    }
  },

  *"parallel logins leave a session"(model) {
    if (!model.plan.limit) return;
    for (const [user, list] of model.history.lists) {
      const ids = model.sessionsOf(user);
      const mayBeLeft = (id) =>
        model.mayBeOver(id, list) || model.movesFrom(id).some(({ inherits }) => !inherits);
      if (ids.length === 0 || ids.some(mayBeLeft) || hasMetFaults(model, user)) continue;
      if (list.ids.length > 0) continue;
      const isWithdrawn = (id) => lostToRegeneration(model, model.originOf(id));
      if (model.allow("the newest login is dropped after evictions", ids.some(isWithdrawn)))
        continue;
      yield `${user} has no session left`;
    }
  },

  *"no session is evicted within the limit"(model) {
    for (const eviction of model.history.endings) {
      if (eviction.kind !== "evicted") continue;
      const { user } = model.startOf(eviction.ids[0]);
      const live = model.sessionsOf(user).filter((id) => mayBeLive(model, id, eviction));
      const origins = live.map((id) => model.originOf(id));
      const apart = origins.filter(
        (origin) => !live.includes(origin.base) || model.mayBeCopy(origin.id),
      );
      if (apart.length > model.plan.limit) continue;
      if (model.allow("a session that is moving counts twice", live.length > model.plan.limit))
        continue;
      yield `${eviction.actor.name} evicts ${eviction.ids[0]}`;
    }
  },
};

function mayHaveSeemedExpired(model, user, id) {
  return model
    .sessionsOf(user)
    .map((other) => model.originOf(other))
    .filter((login) => isBefore(model.originOf(id).to, login.to))
    .some((login) => login.to.time + LIMITS.skew >= model.lifetimes.earliestExpiry(id, login));
}

function lostToRegeneration(model, { move, base, outcome }) {
  const rivals = move === "relogin" && outcome === "dropped" ? model.movesFrom(base) : [];
  return rivals.some((rival) => rival.move === "regenerate");
}

function hasMetFaults(model, user) {
  return model.sessionsOf(user).some((id) => model.originOf(id).visit.faults > 0);
}

function mayBeLive(model, id, span) {
  const { from, to, outcome, visit } = model.originOf(id);
  const isRemoved = outcome === "dropped" && visit.faults === 0 && isBefore(to, span.from);
  const hasEnded = model.endsOf(id).some((end) => isBefore(end.to, span.from));
  return isBefore(from, span.to) && (visit.faults > 0 || !(isRemoved || hasEnded));
}
