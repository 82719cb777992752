import { isBefore, isKnownTo } from "../model/moments.ts";
import { LIMITS } from "../plan.ts";

/** Clocks differ, and a login may be dated a moment after the user's others. */
const SLACK = LIMITS.skew + 1;

export const ENDINGS = {
  *"an ended session stays ended"(model) {
    for (const read of model.sightings) {
      const end = model.endsOf(read.found.id).find(({ to }) => isKnownTo(read, to));
      if (!end || model.mayBeFormSentAgain(read)) continue;
      yield `${read.visit.name} finds ${read.found.id} after a ${end.kind ?? end.move}`;
    }
    for (const commit of model.history.commits) {
      const { visit, base, move, from, outcome, hold } = commit;
      if (!base || move === "login" || outcome !== "saved") continue;
      if (!model.endsOf(base).some(({ to }) => isBefore(to, from))) continue;
      if (move === "relogin" && model.mayHaveGivenWay(commit)) continue;
      if (hold && !move && mayLiveOn(model, base, commit)) continue;
      yield `${visit.name} saves to ${base} after its end`;
    }
    const regenerated = model.moves
      .filter(({ move, outcome }) => move === "regenerate" && outcome === "saved")
      .map(({ base }) => base)
      .filter((base) => !model.history.recreated.has(base));
    if (new Set(regenerated).size < regenerated.length) yield "a session was regenerated into two";
  },

  *"a late response carries no cookie"(model) {
    for (const visit of model.history.visits) {
      if (!visit.cookies.some(({ value }) => value)) continue;
      const { id } = visit.handler;
      if (!model.endsOf(id).some(({ to }) => isBefore(to, visit.answeredAt))) continue;
      const isUnchecked = model.originOf(id).visit === visit && visit.faults > 0;
      if (model.allow("a first token is sent unchecked in an outage", isUnchecked)) continue;
      yield `${visit.name} sets a cookie for ${id} after its end`;
    }
  },

  *"no fixation"(model) {
    for (const { visit, wanted, found } of model.sightings) {
      if (!wanted.includes(found.id)) yield `${visit.name} is given ${found.id} for ${wanted}`;
      if (found.user !== model.startOf(found.id).user) yield `${visit.name} has the wrong user`;
    }
    for (const commit of model.history.commits) {
      const { visit, id, base, move } = commit;
      if (id && (move || !base) && model.originOf(id) !== commit)
        yield `${visit.name} reuses ${id}`;
    }
  },

  *"only a proof changes authenticatedAt"(model) {
    for (const { visit, found } of model.sightings) {
      const times = model.idsOf(found.id).map((id) => model.originOf(id).provedAt);
      const time = times.find((provedAt) => provedAt !== undefined);
      if (time === found.provedAt || time + LIMITS.skew === found.provedAt) continue;
      yield `${visit.name} sees a proof from ${found.provedAt}s, and the last was at ${time}s`;
    }
  },

  *"sessions expire"(model) {
    for (const { name, load } of model.history.visits) {
      if (!load?.found || load.from.time - SLACK < model.lifetimes.latestExpiry(load)) continue;
      if (!model.mayBeFormSentAgain(load)) yield `${name} finds ${load.found.id} after its expiry`;
    }
  },

  *"a cookie lasts as long as its session can"(model) {
    for (const { name, sent, load, answeredAt, to } of model.history.visits) {
      if (!sent) continue;
      const [earliest, latest] = model.lifetimes.deadlines(sent.token.id, { ...load, to });
      const isShort = to.time + sent.maxAge + SLACK < earliest;
      const isLong = sent.maxAge > 1 && answeredAt.time + sent.maxAge - SLACK > latest;
      if (isShort || isLong || !sent.maxAge) yield `${name} sets Max-Age=${sent.maxAge}`;
    }
  },

  *"list names the live sessions"(model) {
    for (const { visit, found } of model.sightings) {
      const list = visit.isPeek && model.history.lists.get(found.user);
      if (list && !list.ids.includes(found.id)) yield `${found.id} is not listed`;
    }
    for (const [user, { ids, from }] of model.history.lists) {
      for (const id of ids) {
        const { visit, outcome } = model.originOf(id);
        if (model.startOf(id).user !== user) yield `${id} is listed for ${user}`;
        const isUnsaved = outcome !== "saved";
        if (model.allow("a failed move leaves a listed copy", isUnsaved && visit.faults)) continue;
        if (isUnsaved || model.endsOf(id).some(({ to }) => isBefore(to, from))) {
          yield `${id} is listed, but should be gone`;
        }
      }
    }
  },
};

/** Whether the session may still be there, under this id or a later one, when `span` begins. */
function mayLiveOn(model, id, span) {
  if (!model.endsOf(id).some(({ to }) => isBefore(to, span.from))) return true;
  return model.movesFrom(id).some((move) => move.inherits && mayLiveOn(model, move.id, span));
}
