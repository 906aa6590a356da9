import { ts } from 'ts-morph';
import { append, groupBy, remembered, unique } from '../collections.ts';
import type { Context, Traits } from '../context.ts';
import {
  isInSetUpFile,
  isOncePerSuite,
  placeOf,
  runsOncePerSuite,
  startsOf,
  type Start,
} from '../flow/lifecycle.ts';
import { packageFolderOf, type Neighbours } from '../flow/neighbours.ts';
import type { Action, Creation, OldType, Reading, StartOver, Step, Sweep, Use } from '../model.ts';
import { contains, isAccess, memberName } from '../syntax.ts';
import { Guesses } from './guesses.ts';
import { Origins } from './origins.ts';
import type { Target } from './target.ts';
import { Targets } from './targets.ts';
import { Units } from './units.ts';

/** Something that happens to a mock: a step of a use, or an arrangement that is chained to its creation. */
export interface Event {
  readonly node: ts.Node;
  readonly action: Action;
  /** `undefined` for the whole mock, or for a mock that is one function. */
  readonly member: string | undefined;
  readonly use?: Use;
}

/** The mocks of one library, each with its uses, and tied into units. */
export class Survey {
  readonly context: Context;
  readonly source: Traits;
  readonly reading: Reading;
  readonly origins: Origins;
  readonly guesses: Guesses;
  readonly targets: Targets;
  readonly neighbours: Neighbours;
  readonly units: Units = new Units();
  /** The uses that concern a known mock. */
  readonly uses: Use[] = [];
  /** The expressions through which they reach it. */
  readonly holders: Set<ts.Expression> = new Set();
  readonly #byFile = new Map<readonly unknown[], Map<ts.SourceFile, unknown[]>>();
  readonly #sweeps = new Map<Creation, Sweep[]>();
  readonly #starts = new Map<ts.Node, Start[]>();
  readonly #targets = new Map<ts.Expression, Target>();
  readonly #events = new Map<Creation, Event[]>();

  constructor(context: Context, source: Traits, reading: Reading, neighbours: Neighbours) {
    this.context = context;
    this.source = source;
    this.neighbours = neighbours;
    this.reading = reading;
    this.origins = new Origins(context.slots, reading, source.arrangesDouble);
    this.guesses = new Guesses(context, this.origins, neighbours, reading.creations);
    this.targets = new Targets(context, reading, this.origins, this.guesses);
    for (const creation of reading.creations) this.#addCreation(creation);
    for (const sweep of reading.sweeps)
      for (const mock of this.mocksAround(sweep.node))
        if (mock.sandbox === sweep.sandbox) append(this.#sweeps, mock, sweep);
    for (const use of reading.uses) this.#addUse(use);
  }

  targetOf({ subject }: Step): Target {
    return this.#targets.get(subject)!;
  }

  mocksOf(use: Use): Creation[] {
    return unique(use.steps.flatMap(step => this.targetOf(step).mocks));
  }

  eventsOf(creation: Creation): readonly Event[] {
    return this.#events.get(creation) ?? [];
  }

  /** Those that can meet what happens at a place. A helper's mock has events in test files that never meet. */
  eventsNear(mock: Creation, node: ts.Node): readonly Event[] {
    const events = this.eventsOf(mock);
    return runsOncePerSuite(mock.node) ? events : this.near(events, event => event.node, node);
  }

  /** Where the tests around a place bring it about: the creation, or what runs the helper that makes it. */
  sitesOf(mock: Creation, node: ts.Node = mock.node): readonly Start[] {
    const { phase, body } = placeOf(mock.node);
    if (phase !== 'helper') return [{ node: mock.node, phase }];
    const all = remembered(this.#starts, body, () => startsOf(this.context.slots, mock.node));
    const near = this.near(all, start => start.node, node);
    return near.length > 0 ? near : all;
  }

  /** Whether several of the tests around a place may have the same one. */
  isShared(mock: Creation, node?: ts.Node): boolean {
    return this.sitesOf(mock, node).some(isOncePerSuite);
  }

  /** The mocks that may exist when a hook runs, of whichever sandbox. */
  mocksAround(node: ts.Node): Creation[] {
    const folder = isInSetUpFile(node) ? packageFolderOf(node.getSourceFile()) : undefined;
    const inPackage =
      folder === undefined
        ? []
        : this.reading.creations.filter(mock => mock.node.getSourceFile().fileName.startsWith(folder));
    return unique([...inPackage, ...this.guesses.inReachOf(node), ...this.guesses.ofSetUpFiles(node)]);
  }

  /** What the runner's configuration does to the mock between tests. */
  betweenTests(mock: Creation): readonly StartOver['kind'][] {
    return this.source.betweenTests?.(this.context, mock) ?? [];
  }

  sweepsOver(mock: Creation): readonly Sweep[] {
    return this.#sweeps.get(mock) ?? [];
  }

  /** The old library's types that are written inside a node. */
  typesIn(node: ts.Node): OldType[] {
    return this.origins.typesOf(node.getSourceFile()).filter(type => contains(node, type.node));
  }

  /** The items of a list that never changes, as far as they are in the files around a place. */
  near<Item>(all: readonly Item[], nodeOf: (item: Item) => ts.Node, node: ts.Node): readonly Item[] {
    const byFile = remembered(this.#byFile, all, () =>
      groupBy<unknown, ts.SourceFile>(all, item => nodeOf(item as Item).getSourceFile()),
    );
    return this.neighbours.of(node.getSourceFile()).flatMap(file => (byFile.get(file) ?? []) as Item[]);
  }

  /** `alias` is another name for these mock functions, so what happens to it happens to them. */
  addAlias(alias: Creation, mocks: readonly Creation[], member: string | undefined): void {
    this.units.tie([alias, ...mocks]);
    for (const mock of mocks)
      for (const event of this.eventsOf(alias)) append(this.#events, mock, { ...event, member });
  }

  #addCreation(creation: Creation): void {
    const { node, problem, setup } = creation;
    if (problem) this.units.leave([creation], problem);
    if (creation.partOf) this.units.tie([creation, this.origins.creationAt(creation.partOf)!]);
    this.requireEditable([creation], node);
    for (const { member, action } of setup) append(this.#events, creation, { node, action, member });
  }

  #addUse(use: Use): void {
    const { arrangesDouble } = this.source;
    const targets = use.steps.map(step => {
      const target =
        this.#targets.get(step.subject) ??
        (arrangesDouble ? this.targets.ofDouble(step) : this.targets.ofFollowed(step));
      this.#targets.set(step.subject, target);
      return target;
    });
    const mocks = this.mocksOf(use);
    if (mocks.length === 0 || (use.isTentative && !use.steps.some(step => this.#isSurelyMock(step)))) return;
    this.uses.push(use);
    for (const { holder } of targets) this.holders.add(this.origins.core(holder));
    this.units.tie(mocks);
    this.requireEditable(mocks, use.node);
    for (const problem of new Set([use.problem, ...targets.map(each => each.problem)]))
      if (problem) this.units.leave(mocks, problem);
    if (targets.some(target => target.mocks.length === 0)) {
      const reason = 'It is used here together with a mock whose origin is not known.';
      this.units.leave(mocks, {
        node: use.node,
        reason,
        remedy: 'Name the file that makes the other mock too.',
      });
    }
    use.steps.forEach(({ action }, index) => {
      const { access, holder, mocks: own, path = [] } = targets[index]!;
      const named = access ?? this.origins.core(holder);
      for (const mock of own) {
        const isMember = mock.shape === 'object' && use.steps[index]!.level !== 'mock';
        const name = (isAccess(named) ? memberName(named) : undefined) ?? '';
        const member = isMember ? [...path, name].join('.') : undefined;
        append(this.#events, mock, { node: use.node, action, member, use });
      }
    });
  }

  #isSurelyMock(step: Step): boolean {
    const { holder, mocks } = this.targetOf(step);
    const subject = this.origins.core(step.subject);
    const name = (subject.getLastToken() ?? subject).getText();
    return (
      this.origins.of(holder).mocks.length > 0 ||
      mocks.some(
        mock => mock.patched?.name === name || this.guesses.storagesOf(mock).some(at => at.name === name),
      )
    );
  }

  requireEditable(mocks: readonly Creation[], node: ts.Node): void {
    if (this.context.project.isEditable(node)) return;
    this.units.leave(mocks, {
      node,
      reason: 'It is also used in this file, which is not among the given paths.',
      remedy: 'Add the file to the paths.',
    });
  }
}
